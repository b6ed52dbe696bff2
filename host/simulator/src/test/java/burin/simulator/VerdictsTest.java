package burin.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class VerdictsTest {
    @Test
    void everyRecordedLineGetsTheFirmwaresReplyAndLeavesItsModes() throws IOException {
        Path file = Path.of(System.getProperty(
                "verdicts", Recordings.FOLDER.resolve("verdicts.jsonl").toString()));
        List<String> cases = Files.readAllLines(file);
        List<String> wrong = new ArrayList<>();
        var mapper = new JsonMapper();
        for (String text : cases) {
            JsonNode recorded = mapper.readTree(text);
            String got = replay(recorded);
            if (!got.equals(recorded.get("reply").asString() + " "
                    + recorded.get("modes").asString())) {
                wrong.add(text + " gave " + got);
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(cases).hasSizeGreaterThanOrEqualTo(4419);
    }

    private static String replay(JsonNode recorded) {
        List<String> setup =
                recorded.get("setup").valueStream().map(JsonNode::asString).toList();
        String line = recorded.get("line").asString();
        var terminal = new Terminal(new Board());
        if (!line.startsWith("$") && setup.stream().noneMatch(step -> step.startsWith("$"))) {
            terminal.ask("$C");
        }
        for (String step : setup) {
            if (!terminal.answer(step).equals("ok")) {
                return "a refusal of " + step;
            }
        }
        return terminal.answer(line) + " " + terminal.ask("$G").get(0);
    }
}
