import java.io.*;
import java.text.*;
import java.util.*;

/**
 * Takes a pattern, a language tag, a time zone and arguments. Answers "valid" or "invalid", and
 * then the text that MessageFormat gives, if it gives any.
 */
public class Format {
  static List<String> answer(List<String> question) {
    String pattern = question.get(0);
    Locale locale = Locale.forLanguageTag(question.get(1));
    TimeZone.setDefault(TimeZone.getTimeZone(question.get(2)));
    Locale.setDefault(locale);
    Object[] arguments = question.stream().skip(3).map(Oracle::argument).toArray();
    String verdict = isValid(pattern) ? "valid" : "invalid";
    try {
      return List.of(verdict, new MessageFormat(pattern, locale).format(arguments));
    } catch (IllegalArgumentException | ArrayIndexOutOfBoundsException rejected) {
      return List.of(verdict);
    }
  }

  /** Java reads a branch of a choice only when it is chosen, so each is tried here. */
  static boolean isValid(String pattern) {
    try {
      for (Object format : new MessageFormat(pattern).getFormats()) {
        if (!(format instanceof ChoiceFormat choice)) continue;
        if (choice.getFormats().length == 0) return false;
        for (Object branch : choice.getFormats()) {
          if (branch.toString().contains("{") && !isValid(branch.toString())) return false;
        }
      }
      return true;
    } catch (IllegalArgumentException rejected) {
      return false;
    }
  }

  public static void main(String[] args) throws IOException {
    Oracle.serve(Format::answer);
  }
}
