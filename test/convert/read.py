"""Takes a JSON list of texts in the format that is named, and prints the entries of each."""

import configparser
import csv
import io
import json
import sys
import tomllib


def read_ini(text):
    # Under another name, [DEFAULT] is not copied into every section.
    parser = configparser.ConfigParser(interpolation=None, default_section="\n")
    parser.optionxform = str
    parser.read_string(text)
    return {
        name if section == "DEFAULT" else f"{section}.{name}": value
        for section in parser.sections()
        for name, value in parser[section].items()
    }


def read_sheet(text, dialect):
    return list(csv.reader(io.StringIO(text.removeprefix("\ufeff"), newline=""), dialect, strict=True))


READERS = {
    "ini": read_ini,
    "toml": tomllib.loads,
    "csv": lambda text: read_sheet(text, "excel"),
    "tsv": lambda text: read_sheet(text, "excel-tab"),
}

json.dump([READERS[sys.argv[1]](text) for text in json.load(sys.stdin.buffer)], sys.stdout)
