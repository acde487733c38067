package io.busbar.platform.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.busbar.kernel.dispatch.Award;
import io.busbar.kernel.facility.Facilities;
import io.busbar.kernel.facility.Facility;
import io.busbar.kernel.facility.Metering;
import io.busbar.kernel.price.Price;
import io.busbar.kernel.value.Exact;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JacksonException;

class JsonTest {
    @ParameterizedTest
    @CsvSource({"-0.050,-0.05", "9e-06,0.000009", "100,100", "1234567890.1234567890123,1234567890.1234567890123"})
    void numbersStayExact(String given, String written) {
        assertThat(Json.MAPPER.writeValueAsString(Json.MAPPER.readValue(given, Exact.class)))
                .isEqualTo(written);
    }

    @Property(seed = "2", tries = 2000)
    void everyDecimalIsWrittenPlainAndReadBack(
            @ForAll long digits, @ForAll @net.jqwik.api.constraints.IntRange(max = 20) int scale) {
        Exact number = Exact.of(digits, scale);
        assertThat(Json.MAPPER.writeValueAsString(number)).isEqualTo(number.toString());
        assertThat(Json.MAPPER.readValue(number.toString(), Exact.class)).isEqualTo(number);
    }

    @Test
    void aPriceIsAnArrayThatKeepsItsGaps() {
        Price price = new Price(Exact.of("31.5"), null, null, null, 2);
        assertThat(Json.MAPPER.writeValueAsString(price)).isEqualTo("[31.5,null,null,null,2]");
        assertThat(Json.MAPPER.readValue("[31.5,null,null,null,2]", Price.class))
                .isEqualTo(price);
    }

    @Test
    void aFacilityComesBackAsItWent() {
        Facility facility = Facilities.solarAndBattery("SUN")
                .where(f -> f.metering = new Metering(Metering.Case.CASE_2A, Metering.Approach.NET_EXCESS, true, false))
                .build();
        String json = Json.MAPPER.writeValueAsString(facility);
        assertThat(json).contains("\"case\":\"2a\"", "\"tracking-solar\"");
        assertThat(Json.MAPPER.readValue(json, Facility.class)).isEqualTo(facility);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"startState":"hot"}                  | field mw: input: a value is required
            {"mw":1,"startState":"warm"}          | 'warm' must be one of: hot, intermediate, cold
            {"mw":1e999999999,"startState":"hot"} | at most 60 digits
            {"mw":"x","startState":"hot"}         | must be a number
            {"mw":1,"startState":"hot","mv":2}    | there is no such field; there are: mw, startState
            """)
    void badJsonIsExplainedInTheUsersTerms(String json, String message) {
        JacksonException fault =
                catchThrowableOfType(JacksonException.class, () -> Json.MAPPER.readValue(json, Award.class));
        assertThat(JsonProblems.of(fault).toString()).contains(message);
    }
}
