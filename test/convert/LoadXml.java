import java.io.*;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** Answers with the keys and values that Properties.loadFromXML reads, in the oracle's protocol. */
public class LoadXml {
  public static void main(String[] args) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    PrintWriter out = new PrintWriter(new BufferedOutputStream(System.out));
    HexFormat hex = HexFormat.of();
    for (String line; (line = in.readLine()) != null; out.print('\n')) {
      String xml = ByteBuffer.wrap(hex.parseHex(line.split(",")[0])).asCharBuffer().toString();
      Properties properties = new Properties();
      properties.loadFromXML(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
      for (String key : properties.stringPropertyNames()) {
        for (String field : List.of(key, properties.getProperty(key))) {
          field.chars().forEach(unit -> out.print(hex.toHexDigits((char) unit)));
          out.print(',');
        }
      }
    }
    out.flush();
  }
}
