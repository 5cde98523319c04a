package dev.ortho.language.reference;

import dev.ortho.language.syntax.ParsedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One page of HTML that needs no other file. */
public final class ReferencePage {
    private static final Pattern WORD_OR_STRING = Pattern.compile("\"[^\"]*+\"|&\\w++;|[\\p{L}_][\\p{L}\\p{N}_]*+");
    private static final Pattern CODE = Pattern.compile("`([^`]++)`");

    private final Map<String, List<Topic>> packages = new TreeMap<>();

    /** The anchors of each top-level name. */
    private final Map<String, Set<String>> anchors = new HashMap<>();

    private final StringBuilder html = new StringBuilder();

    private ReferencePage(List<ParsedFile> files) {
        for (ParsedFile file : files) {
            for (Topic topic : Topic.of(file)) {
                packages.computeIfAbsent(file.packageName(), name -> new ArrayList<>())
                        .add(topic);
                topic.names()
                        .forEach(name -> anchors.computeIfAbsent(name, key -> new HashSet<>())
                                .add(anchor(file.packageName(), name)));
            }
        }
    }

    public static String of(String title, List<ParsedFile> files) {
        return new ReferencePage(files).page(escape(title));
    }

    private String page(String title) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width\">\n")
                .append("<title>" + title + "</title>\n<style>\n" + style() + "</style>\n<nav>\n");
        packages.forEach(this::index);
        html.append("</nav>\n<main>\n<h1>" + title + "</h1>\n");
        packages.forEach(this::section);
        return html.append("</main>\n</html>\n").toString();
    }

    private void index(String packageName, List<Topic> topics) {
        html.append("<h2><a href=\"#" + packageName + "\">" + heading(packageName) + "</a></h2>\n");
        topics.stream()
                .flatMap(topic -> topic.names().stream())
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .forEach(name ->
                        html.append(link(anchor(packageName, name), name)).append('\n'));
    }

    private void section(String packageName, List<Topic> topics) {
        html.append("<h2 id=\"" + packageName + "\">" + heading(packageName) + "</h2>\n");
        Set<String> anchored = new HashSet<>();
        for (Topic topic : topics) {
            html.append("<article>");
            topic.names().stream()
                    .filter(anchored::add)
                    .forEach(name -> html.append("<span id=\"" + anchor(packageName, name) + "\"></span>"));
            topic(topic, packageName);
            html.append("</article>\n");
        }
    }

    private void topic(Topic topic, String packageName) {
        topic.signatures()
                .forEach(signature -> html.append("<pre>" + linked(signature, topic, packageName) + "</pre>\n"));
        for (String paragraph : topic.comment().split("\n\\s*\n", -1)) {
            if (!paragraph.isBlank()) {
                html.append("<p>" + CODE.matcher(escape(paragraph)).replaceAll("<code>$1</code>") + "</p>\n");
            }
        }
        for (Topic member : topic.members()) {
            html.append("<section>");
            topic(member, packageName);
            html.append("</section>\n");
        }
    }

    /** Only capitalized names are linked, since a parameter may share its name with a function. */
    private String linked(String signature, Topic topic, String packageName) {
        return WORD_OR_STRING.matcher(escape(signature)).replaceAll(match -> {
            String word = match.group();
            Set<String> places = anchors.getOrDefault(word, Set.of());
            if (topic.names().contains(word)) {
                return "<b>" + word + "</b>";
            } else if (Character.isUpperCase(word.charAt(0)) && places.contains(anchor(packageName, word))) {
                return link(anchor(packageName, word), word);
            } else if (Character.isUpperCase(word.charAt(0)) && places.size() == 1) {
                return link(places.iterator().next(), word);
            }
            return Matcher.quoteReplacement(word);
        });
    }

    private static String link(String anchor, String text) {
        return "<a href=\"#" + anchor + "\">" + text + "</a>";
    }

    private static String anchor(String packageName, String name) {
        return packageName + "." + name;
    }

    private static String heading(String packageName) {
        return packageName.isEmpty() ? "Outside any package" : packageName;
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static String style() {
        try (InputStream in = Objects.requireNonNull(ReferencePage.class.getResourceAsStream("reference.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
