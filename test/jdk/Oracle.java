import java.io.*;
import java.nio.ByteBuffer;
import java.util.*;

/** Java's side of the protocol that oracle.ts describes. */
interface Oracle {
  List<String> answer(List<String> question) throws IOException;

  static void serve(Oracle oracle) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    PrintWriter out = new PrintWriter(new BufferedOutputStream(System.out));
    HexFormat hex = HexFormat.of();
    for (String line; (line = in.readLine()) != null; out.print('\n')) {
      List<String> question = new ArrayList<>();
      for (String field : line.substring(0, line.length() - 1).split(",", -1)) {
        question.add(ByteBuffer.wrap(hex.parseHex(field)).asCharBuffer().toString());
      }
      try {
        for (String field : oracle.answer(question)) {
          for (char unit : field.toCharArray()) out.print(hex.toHexDigits(unit));
          out.print(',');
        }
      } catch (IllegalArgumentException rejected) {
        out.print('!');
      }
    }
    out.flush();
  }
}
