import java.io.*;
import java.net.*;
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
    Oracle.serve(Bundles::answer);
  }
}
