package com.example.library;

import java.util.List;
import java.util.Locale;
import org.springframework.context.MessageSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class LibraryController {
    record Page(String welcome, String loans, List<String> branches, String search, String catalogueUrl) {}

    private final Library library;
    private final MessageSource messages;

    LibraryController(Library library, MessageSource messages) {
        this.library = library;
        this.messages = messages;
    }

    /** What the page shows, as the server would write it. The page itself never asks. */
    @GetMapping("/api/page")
    Page page(@RequestParam Locale lang) {
        return new Page(
                text(lang, "page.welcome", library.title()),
                text(lang, "page.loans", library.loans().maxBooks(), library.loans().dailyFee()),
                library.branches().stream()
                        .map(branch -> text(lang, "page.branch", branch.name(), branch.closesAt()))
                        .toList(),
                text(lang, "page.search"),
                library.catalogueUrl());
    }

    @GetMapping(path = "/api/reminder", produces = "text/plain")
    String reminder(@RequestParam Locale lang, @RequestParam String book) {
        return text(lang, "mail.overdue", book);
    }

    private String text(Locale locale, String key, Object... arguments) {
        return messages.getMessage(key, arguments, locale);
    }
}
