package org.commonwatt.platform.web;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;

/** Answers with a table that a spreadsheet opens safely. */
public final class CsvDownload {
    private CsvDownload() {}

    public static CsvWriter open(HttpServletResponse response, String name) throws IOException {
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + name);
        return CsvWriter.builder()
                .quoteStrategy(new QuoteStrategy() {
                    /** A spreadsheet that expects semicolons would otherwise start a new cell there. */
                    @Override
                    public boolean quoteValue(int line, int field, String value) {
                        return value.contains(";");
                    }
                })
                .build(response.getWriter());
    }

    /** A leading apostrophe keeps a spreadsheet from running it as a formula. */
    public static String text(String value) {
        return "=+-@".indexOf(value.stripLeading().chars().findFirst().orElse(' ')) >= 0 ? "'" + value : value;
    }
}
