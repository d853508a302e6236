import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** Asked for an XML text, it answers with the keys and values that Properties.loadFromXML reads. */
public class LoadXml {
  public static void main(String[] args) throws Exception {
    Oracle.serve(question -> {
      Properties properties = new Properties();
      properties.loadFromXML(new ByteArrayInputStream(question.get(0).getBytes(StandardCharsets.UTF_8)));
      List<String> answer = new ArrayList<>();
      for (String key : properties.stringPropertyNames()) {
        answer.add(key);
        answer.add(properties.getProperty(key));
      }
      return answer;
    });
  }
}
