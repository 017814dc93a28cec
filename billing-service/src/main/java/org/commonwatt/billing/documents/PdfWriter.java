package org.commonwatt.billing.documents;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import org.commonwatt.billing.bills.BillPage;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Sets a bill's page from a template, which escapes all text. Nothing is loaded until the first bill is asked for. */
final class PdfWriter {
    private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";
    private static final TemplateEngine TEMPLATES = new TemplateEngine();

    static {
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver(PdfWriter.class.getClassLoader());
        resolver.setCharacterEncoding("UTF-8");
        TEMPLATES.setTemplateResolver(resolver);
        XRLog.setLoggingEnabled(false);
    }

    private PdfWriter() {}

    static byte[] write(String template, BillPage page) throws IOException {
        Context context = new Context(Locale.forLanguageTag(page.language()));
        context.setVariable("page", page);
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        new PdfRendererBuilder()
                .useFont(
                        () -> PdfWriter.class.getResourceAsStream(FONTS + "DejaVuSans.ttf"),
                        "DejaVu",
                        400,
                        FontStyle.NORMAL,
                        true)
                .useFont(
                        () -> PdfWriter.class.getResourceAsStream(FONTS + "DejaVuSans-Bold.ttf"),
                        "DejaVu",
                        700,
                        FontStyle.NORMAL,
                        true)
                .withHtmlContent(TEMPLATES.process(template, context), null)
                .toStream(pdf)
                .run();
        return pdf.toByteArray();
    }
}
