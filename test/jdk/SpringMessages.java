import java.io.IOException;
import java.util.*;
import org.springframework.context.support.ResourceBundleMessageSource;

/** Takes a pattern, a language tag and arguments. Answers what Spring's message source gives. */
public class SpringMessages {
  static List<String> answer(List<String> question) {
    ResourceBundle bundle =
        new ListResourceBundle() {
          @Override
          protected Object[][] getContents() {
            return new Object[][] {{"key", question.get(0)}};
          }
        };
    ResourceBundleMessageSource source =
        new ResourceBundleMessageSource() {
          @Override
          protected ResourceBundle getResourceBundle(String basename, Locale locale) {
            return bundle;
          }
        };
    source.setBasename("messages");
    Object[] arguments = question.stream().skip(2).map(Oracle::argument).toArray();
    return List.of(source.getMessage("key", arguments, Locale.forLanguageTag(question.get(1))));
  }

  public static void main(String[] args) throws IOException {
    Oracle.serve(SpringMessages::answer);
  }
}
