import java.io.*;
import java.nio.ByteBuffer;
import java.nio.charset.*;
import java.nio.file.*;
import java.util.*;

/** Answers with the keys and values that Properties.load reads. */
public class Load {
  static List<String> answer(List<String> question) throws IOException {
    String text = question.get(0).equals("file") ? read(Path.of(question.get(1))) : question.get(1);
    Properties properties = new Properties();
    properties.load(new StringReader(text));
    List<String> fields = new ArrayList<>();
    for (String key : new TreeSet<>(properties.stringPropertyNames())) {
      fields.add(key);
      fields.add(properties.getProperty(key));
    }
    return fields;
  }

  static String read(Path path) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }

  public static void main(String[] args) throws IOException {
    Oracle.serve(Load::answer);
  }
}
