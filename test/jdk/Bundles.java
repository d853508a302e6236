import java.io.*;
import java.net.*;
import java.nio.ByteBuffer;
import java.util.*;

/** Takes a folder, a base name and a language tag. Answers with the entries of that ResourceBundle. */
public class Bundles {
  static List<String> answer(List<String> question) throws IOException {
    URL[] folder = {new File(question.get(0)).toURI().toURL()};
    ResourceBundle bundle =
        ResourceBundle.getBundle(
            question.get(1),
            Locale.forLanguageTag(question.get(2)),
            new URLClassLoader(folder, null),
            // Without this, the machine's own locale would come before the base.
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    List<String> fields = new ArrayList<>();
    for (String key : bundle.keySet()) Collections.addAll(fields, key, bundle.getString(key));
    return fields;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    PrintWriter out = new PrintWriter(new BufferedOutputStream(System.out));
    HexFormat hex = HexFormat.of();
    for (String line; (line = in.readLine()) != null; out.print('\n')) {
      List<String> question = new ArrayList<>();
      for (String field : line.split(",", -1)) {
        question.add(ByteBuffer.wrap(hex.parseHex(field)).asCharBuffer().toString());
      }
      for (String field : answer(question)) {
        for (char unit : field.toCharArray()) out.print(hex.toHexDigits(unit));
        out.print(',');
      }
    }
    out.flush();
  }
}
