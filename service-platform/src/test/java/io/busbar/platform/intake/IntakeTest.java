package io.busbar.platform.intake;

import static io.busbar.platform.intake.Samples.meter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.busbar.kernel.offer.OfferStatus;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class IntakeTest {
    @Test
    void aCleanFileGivesTypedRows() {
        assertThat(meter("resource,start,end,mw\nA,2026-02-03T00:00-05:00,2026-02-03T00:05-05:00,12.5\n"))
                .containsExactly("A 2026-02-03T00:00-05:00 +5 12.5");
    }

    @Test
    void everyBadRowIsNamedByFileLineColumnAndRule() {
        assertThatThrownBy(() -> meter("""
                        resource,start,end,MW
                        A,2026-02-03T00:00-05:00,2026-02-03T00:05-05:00,twelve

                        A,yesterday,2026-02-03T00:05-05:00,1
                        """))
                .hasMessageContaining("sample.csv, line 2, column MW: input: 'twelve' is not a number")
                .hasMessageContaining("sample.csv, line 4, column start: input: 'yesterday' is not a date");
    }

    @Test
    void aCurveIsReadFromNumberedColumns() {
        Intake file = Samples.open("""
                resource,start,end,status,eco_min_mw,eco_max_mw,MW 1,Price 1,mw2,price2,mw3,price3
                A,2026-02-03T00:00-05:00,2026-02-04T00:00-05:00,Must Run,0,50,10,5,50,7.5,,
                """);
        List<Object> read = new ArrayList<>();
        file.forEachRow(
                row -> read.addAll(List.of(row.keyword("status", OfferStatus.class), row.numbered("mw", "price"))));

        assertThat(file.kind()).isEqualTo(FileKind.OFFERS);
        assertThat(read).hasToString("[MUST_RUN, [[10, 5], [50, 7.5]]]");
    }

    @Test
    void aJsonValueKnowsItsLineAndPath() {
        Intake file = Samples.open("{\"facilities\": [\n{\"id\": \"A\",\n\"maxOutputMw\": \"big\"}]}");

        assertThatThrownBy(() -> file.forEachElement(
                        "facilities", facility -> facility.field("maxOutputMw").number()))
                .hasMessage("sample.csv, line 3, column facilities[0].maxOutputMw: input: 'big' is not a number");
    }
}
