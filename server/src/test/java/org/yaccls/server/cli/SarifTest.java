package org.yaccls.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.json.JSONTokener;
import org.junit.jupiter.api.Test;

class SarifTest {
    @Test
    void theLogOfEveryTestGrammarValidatesAgainstTheSchema() throws IOException {
        Schema schema;
        try (InputStream in = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
            JSONObject definition = new JSONObject(new JSONTokener(in));
            // Without its address, no reference in it can lead off this machine.
            definition.remove("$id");
            schema = SchemaLoader.load(definition);
        }
        JSONObject log = new JSONObject(
                Run.of(Stream.concat(Stream.of("check", "--format", "sarif"), FixtureTest.grammars().stream())
                                .toArray())
                        .out());
        assertThat(log.getJSONArray("runs")
                        .getJSONObject(0)
                        .getJSONArray("results")
                        .length())
                .isGreaterThan(50);
        schema.validate(log);
        log.getJSONArray("runs").getJSONObject(0).remove("tool");
        assertThatThrownBy(() -> schema.validate(log)).isInstanceOf(ValidationException.class);
    }
}
