package dev.lanewise.cli.report;

/**
 * A page with its data.
 *
 * @param kind what its files' names begin with
 * @param html the page
 * @param json all of its data
 * @param csv its table of measurements
 */
public record Report(String kind, String html, String json, String csv) {}
