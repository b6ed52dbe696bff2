package burin.app.cli.job;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.control.GoBack;
import burin.control.preflight.CurableRefusal;
import burin.control.preflight.Stretch;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Offers the cures of what keeps a job from going on. */
final class CurePrompt {
    private final Terminal terminal;
    private final List<Cure> cures;

    CurePrompt(Terminal terminal, List<Cure> cures) {
        this.terminal = terminal;
        this.cures = cures;
    }

    /** One is answered by a yes, and several by their numbers. */
    String question() {
        return cures.size() == 1
                ? terminal.say("cure.ask", cures.get(0).action())
                : terminal.say(
                        "cure.ask-which",
                        IntStream.range(0, cures.size())
                                .mapToObj(index -> (index + 1) + ". "
                                        + terminal.language()
                                                .say(cures.get(index).action()))
                                .collect(Collectors.joining("  ")));
    }

    Optional<Cures> chosenBy(Optional<String> answer) {
        return IntStream.range(0, cures.size())
                .filter(index -> cures.size() == 1
                        ? Terminal.isYes(answer)
                        : answer.map(String::strip).equals(Optional.of(String.valueOf(index + 1))))
                .mapToObj(index -> Cures.of(cures.get(index)))
                .findFirst();
    }

    /** Plans a way back, and asks about each cure that it needs. With nobody to ask, the refusal names the flag. */
    static Stretch plan(BlockingConnection board, Terminal terminal, Cures given, boolean asks, GoBack back)
            throws Refusal {
        for (Cures cures = given; ; ) {
            try {
                return board.planTheWayBack(back, cures);
            } catch (CurableRefusal refusal) {
                List<Cure> offered = CurableRefusal.curesOf(refusal);
                var prompt = new CurePrompt(terminal, offered);
                Optional<Cures> chosen = asks
                        ? prompt.chosenBy(
                                board.answerTo(terminal.language().say(refusal.reason()) + " " + prompt.question()))
                        : Optional.empty();
                cures = cures.with(chosen.orElseThrow(() -> withFlags(refusal, terminal)));
            }
        }
    }

    static Refusal withFlags(Refusal refusal, Terminal terminal) {
        List<Cure> cures = CurableRefusal.curesOf(refusal);
        return cures.isEmpty()
                ? refusal
                : new Refusal(Language.message(
                        "cure.add-flag",
                        refusal.reason(),
                        cures.stream()
                                .map(cure -> "--cure " + cure.spelled() + " ("
                                        + terminal.language().say(cure.action()) + ")")
                                .collect(Collectors.joining(", "))));
    }
}
