package io.busbar.platform.intake.format;

import io.busbar.kernel.rule.Problem;
import io.busbar.kernel.rule.Refusal;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An upload for PJM's Power Meter, as one line for each {@code intervalValue}. */
public record PowerMeterTable(Text text) implements Table {
    public static final String ROOT = "SubmittedMeterValues";

    private static final List<String> HEADER = List.of("meterAccountID", "startDate", "endDate", "mw");

    @Override
    public void scan(Predicate<Cells> visitor) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", Limits.NESTING);
        if (!visitor.test(new Cells(1, HEADER.toArray(String[]::new)))) {
            return;
        }
        // The parser holds a comment or an attribute whole, so the input between two of its events is capped.
        long[] read = {0, 0};
        Bytes capped = () -> new CountedStream(text.bytes().open(), count -> {
            read[1] = count;
            if (count - read[0] > Limits.DOCUMENT_BYTES) {
                throw tooLong();
            }
        });
        try (Reader reader = new Text(capped, text.stated()).open()) {
            read(factory.createXMLStreamReader(reader), visitor, () -> read[0] = read[1]);
        } catch (XMLStreamException e) {
            String message = String.valueOf(e.getMessage());
            throw Damage.of(
                    "XML",
                    e.getNestedException() instanceof IOException cause
                            ? cause
                            : new IOException(
                                    message.substring(message.indexOf('\n') + 1).replace("Message: ", "")),
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()));
        }
    }

    private static void read(XMLStreamReader xml, Predicate<Cells> visitor, Runnable onEvent)
            throws XMLStreamException {
        Map<String, String> values = new HashMap<>();
        StringBuilder content = new StringBuilder();
        int line = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            onEvent.run();
            if (event == XMLStreamConstants.DTD) {
                throw refusal("a document type (DOCTYPE) is not allowed", xml);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                if (content.append(xml.getText()).length() > Limits.LINE_CHARACTERS) {
                    throw tooLong();
                }
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                content.setLength(0);
                if (xml.getLocalName().equals("intervalValue")) {
                    line = xml.getLocation().getLineNumber();
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                String name = xml.getLocalName();
                if (HEADER.contains(name) && values.put(name, Cells.trim(content.toString())) != null) {
                    throw refusal(name + " is given twice, or outside an intervalValue", xml);
                } else if (name.equals("meterAccount")) {
                    values.clear();
                } else if (name.equals("intervalValue")) {
                    if (!values.keySet().containsAll(HEADER)) {
                        throw refusal("an intervalValue needs startDate, endDate and mw, after a meterAccountID", xml);
                    }
                    if (!visitor.test(
                            new Cells(line, HEADER.stream().map(values::get).toArray(String[]::new)))) {
                        return;
                    }
                    values.keySet().retainAll(HEADER.subList(0, 1));
                }
                content.setLength(0);
            }
        }
    }

    private static Refusal tooLong() {
        return Refusal.of(Limits.passed("a text in XML may have %,d characters", Limits.LINE_CHARACTERS));
    }

    private static Refusal refusal(String message, XMLStreamReader xml) {
        return Refusal.of(Problem.of("format", message).atLine(xml.getLocation().getLineNumber()));
    }

    @Override
    public String describe() {
        return "Power Meter XML";
    }
}
