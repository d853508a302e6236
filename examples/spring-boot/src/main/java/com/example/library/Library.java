package com.example.library;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** The settings that the front end imports too. */
@ConfigurationProperties("library")
record Library(String title, String catalogueUrl, Loans loans, List<Branch> branches) {
    record Loans(int maxBooks, double dailyFee) {}

    record Branch(String name, int closesAt) {}
}
