package burin.app.cli.job;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.JobText;
import burin.app.text.Language;
import burin.control.GoBack;
import burin.control.preflight.Stretch;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What can be typed while the operator has stepped away from a job, up to the choice of where it goes on. */
final class AwayPrompt {
    private static final Pattern EARLIER =
            Pattern.compile("(?i)back\\s+([0-9]{1,5})|line\\s+([1-9][0-9]{0,8})(?:\\s+([1-9][0-9]{0,8}))?");

    private final BlockingConnection board;
    private final Terminal terminal;

    AwayPrompt(BlockingConnection board, Terminal terminal) {
        this.board = board;
        this.terminal = terminal;
    }

    /** The way back that the operator has seen and agreed to. Empty when the job is to stay stopped. */
    Optional<Stretch> untilTheWayBack(int sourceLine) throws Exit {
        while (true) {
            String typed = board.answerTo(terminal.say("away.prompt", sourceLine))
                    .map(String::strip)
                    .orElse("stop");
            Matcher earlier = EARLIER.matcher(typed);
            if (typed.equalsIgnoreCase("stop")) {
                return Optional.empty();
            }
            if (typed.isEmpty() || earlier.matches()) {
                Optional<Stretch> way = show(typed.isEmpty() ? GoBack.NOT_AT_ALL : read(earlier));
                if (way.isPresent() && Terminal.isYes(board.answerTo(terminal.say("send.confirm")))) {
                    return way;
                }
            } else if (!new ToolChangePrompt(board, terminal).obey(typed)) {
                terminal.complain(Language.message("usage.unknown", typed));
            }
        }
    }

    private static GoBack read(Matcher typed) {
        return typed.group(1) != null
                ? new GoBack.Seconds(Integer.parseInt(typed.group(1)))
                : new GoBack.ToLine(
                        Integer.parseInt(typed.group(2)),
                        Integer.parseInt(Objects.requireNonNullElse(typed.group(3), "1")));
    }

    private Optional<Stretch> show(GoBack back) {
        try {
            Stretch way = CurePrompt.plan(board, terminal, Cures.NONE, true, back);
            JobText.steps(way, terminal.language()).forEach(step -> terminal.remark("  " + step));
            return Optional.of(way);
        } catch (Refusal refused) {
            terminal.complain(refused.reason());
            return Optional.empty();
        }
    }
}
