package org.betaframe.model.yaml.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tabs that merely separate or trail, as opposed to those that indent. */
final class Tabs {
    private static final Pattern INDENT = Pattern.compile("[ \t]*+(?=[^#\r\n])");

    private Tabs() {}

    /** Keeps every character in its place. Indenting tabs are left for the parser to refuse, except in JSON. */
    static String toBlanks(String text) {
        if (text.indexOf('\t') < 0 || text.stripLeading().startsWith("{")) {
            return text.replace('\t', ' ');
        }
        StringBuilder result = new StringBuilder();
        for (String line : text.split("(?<=\n)")) {
            Matcher indent = INDENT.matcher(line);
            int kept = indent.lookingAt() ? indent.end() : 0;
            result.append(line, 0, kept).append(line.substring(kept).replace('\t', ' '));
        }
        return result.toString();
    }
}
