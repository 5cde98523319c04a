package dev.ortho.ir;

/** A stretch of source text. Lines and columns count from 1; columns and the length count chars. */
public record Location(SourceFile file, int line, int column, int length) {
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
        int end = Math.min(start + length, text.length());
        StringBuilder marks = new StringBuilder();
        text.substring(0, start).codePoints().forEach(c -> marks.append(c == '\t' ? '\t' : ' '));
        return text + "\n" + marks + "^".repeat(Math.max(1, text.codePointCount(start, end)));
    }
}
