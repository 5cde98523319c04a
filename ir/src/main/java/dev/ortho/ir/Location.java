package dev.ortho.ir;

/** A stretch of source text. Lines and columns count from 1; columns and the length count chars. */
public record Location(SourceFile file, int line, int column, int length) {
    /** Of a longer line, an excerpt shows so many characters. */
    private static final int LONGEST_EXCERPT = 240;

    private static final String CUT = "...";

    @Override
    public String toString() {
        return file.name() + ":" + line + ":" + column;
    }

    /** The whole line that the stretch starts on. */
    public String sourceLine() {
        return file.text().lines().skip(line - 1L).findFirst().orElse("");
    }

    /** The source line, and under it a row of carets that marks the stretch. */
    public String excerpt() {
        String text = sourceLine();
        int start = Math.min(column - 1, text.length());
        if (text.length() > LONGEST_EXCERPT) {
            int from =
                    boundary(text, Math.max(0, Math.min(start - LONGEST_EXCERPT / 4, text.length() - LONGEST_EXCERPT)));
            int to = boundary(text, from + LONGEST_EXCERPT);
            String before = from > 0 ? CUT : "";
            start += before.length() - from;
            text = before + text.substring(from, to) + (to < text.length() ? CUT : "");
        }
        int end = Math.min(start + length, text.length());
        // A control character could give a terminal orders.
        text = text.replaceAll("[\\p{Cc}&&[^\t]]", "\uFFFD");
        StringBuilder marks = new StringBuilder();
        text.substring(0, start).codePoints().forEach(c -> marks.append(c == '\t' ? '\t' : ' '));
        return text + "\n" + marks + "^".repeat(Math.max(1, text.codePointCount(start, end)));
    }

    /** The index, or the one before it if that is where its character starts. */
    private static int boundary(String text, int index) {
        return index > 0 && index < text.length() && Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }
}
