import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.util.*;

/**
 * Takes a pattern, a language tag, a time zone, and the name and value of each argument. Answers
 * "invalid", or "valid" and the text that ICU's MessageFormat gives, if it gives any.
 */
public class IcuFormat {
  static List<String> answer(List<String> question) {
    TimeZone.setDefault(TimeZone.getTimeZone(question.get(2)));
    Map<String, Object> arguments = new HashMap<>();
    for (int i = 3; i < question.size(); i += 2) {
      arguments.put(question.get(i), Oracle.argument(question.get(i + 1)));
    }
    MessageFormat format;
    try {
      format = new MessageFormat(question.get(0), ULocale.forLanguageTag(question.get(1)));
    } catch (RuntimeException rejected) {
      return List.of("invalid");
    }
    try {
      return List.of("valid", format.format(arguments));
    } catch (RuntimeException failed) {
      return List.of("valid");
    }
  }

  public static void main(String[] args) throws IOException {
    Oracle.serve(IcuFormat::answer);
  }
}
