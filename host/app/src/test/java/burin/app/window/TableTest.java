package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import burin.gcode.Axis;
import burin.gcode.Point;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.grbl.State;
import burin.simulator.Board;
import com.sun.javafx.stage.WindowHelper;
import java.io.IOException;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The read-out and the jog pad. */
class TableTest extends Journey {
    @Test
    @Tag("slow")
    void positionsAreTypedZeroedAndShownInEitherUnitAndSystem() {
        launchOnTheSimulator(10);
        click("jog-step-10");
        click("jog-go-X+Y+");
        untilAt(10, 10, 0);
        click("dro-work-X");
        user.write("25,4").type(KeyCode.ENTER);
        click("dro-zero-Y");
        untilShown("dro-work-X", "25.400");
        untilShown("dro-work-Y", "0.000");
        untilShown("dro-machine-X", "10.000");

        click("dro-unit");
        untilShown("dro-work-X", "1.0000");
        choose("dro-system", "G55");
        untilShown("dro-work-X", "0.3937");
        choose("dro-system", "G54");
        untilAtRest();
        assertThat(position()).isEqualTo(new Point(10, 10, 0));

        click("dro-to-zero");
        untilAt(-15.4, 10, 5);
    }

    @Test
    @Tag("slow")
    void anAlarmSaysWhatHappenedAndOffersTheWayOut() {
        desktop.boards = profile -> {
            var board = new Board(Firmware.UNO, Settings.STOCK.with(Setting.HARD_LIMITS, 1));
            board.bench().limitMax(100, 9999, 9999);
            return board;
        };
        launchOnTheSimulator(5);
        click("jog-go-X+");
        untilShown("banner-alarm", "limit switch was hit");
        until(
                "the switch's lamp is lit",
                () -> find("dro-switch-X").orElseThrow().getStyleClass().contains("tone-bad"));
        click("banner-unlock");
        untilShown("state", "Idle");
        assertThat(board(Board::state)).isEqualTo(State.IDLE);
    }

    @Test
    @Tag("slow")
    void aButtonThatIsHeldRunsAndMakesNoStepWhenLetGo() {
        launchOnTheSimulator(1);
        click("jog-step-50");
        user.moveTo(usable("jog-go-Y+")).press(MouseButton.PRIMARY);
        until("it runs", () -> position().y() > 2);
        user.release(MouseButton.PRIMARY);
        untilAtRest();
        assertThat(position().y()).isBetween(2.0, 8.0);
    }

    @Test
    void keysJogOnceSwitchedOnAndTwoTogetherRunDiagonally() {
        launchOnTheSimulator(1);
        user.type(KeyCode.PAGE_DOWN);
        untilShown("jog-keys", "off");
        click("jog-keys");
        untilShown("jog-keys", "ON");
        user.type(KeyCode.PAGE_UP);
        untilAt(0, 0, 1);
        user.press(KeyCode.LEFT, KeyCode.UP);
        until("it runs", () -> position().y() > 1.5);
        user.release(KeyCode.UP);
        untilAtRest();
        Point stopped = position();
        user.release(KeyCode.LEFT);
        untilAtRest();

        assertThat(stopped.x()).isEqualTo(-stopped.y());
        assertThat(position()).isEqualTo(stopped);
    }

    @Test
    void m1LosingTheFocusWithAKeyDownEndsTheJog() {
        launchOnTheSimulator(1);
        click("jog-keys");
        user.press(KeyCode.RIGHT);
        until("it runs", () -> position().x() > 1);
        // The headless toolkit never takes the focus from a window, so this says what a desktop would.
        act(() -> WindowHelper.setFocused(stage, false));
        untilAtRest();
        assertThat(position().x()).isLessThan(6);
    }

    @Test
    void keysNeverJogFromATextFieldTheEditorOrASheet() throws IOException {
        launchOnTheSimulator(10);
        click("jog-keys");
        open("G0 X1");
        click("text");
        user.type(KeyCode.RIGHT, KeyCode.PAGE_DOWN);
        click("spindle-rpm");
        user.type(KeyCode.LEFT);
        click("run-start");
        user.type(KeyCode.LEFT, KeyCode.ESCAPE);
        user.type(KeyCode.F1);
        usable("help-page");
        user.type(KeyCode.PAGE_DOWN, KeyCode.ESCAPE);

        user.type(KeyCode.UP);
        untilAt(0, 1, 0);
        assertThat(board(board -> board.bench().pulses(Axis.X) + board.bench().pulses(Axis.Z))
                        .longValue())
                .isZero();
    }

    @Test
    void theConsoleAsksBeforeItErasesTheBoard() {
        launchOnTheSimulator(10);
        user.push(KeyCode.CONTROL, KeyCode.DIGIT2);
        fill("console-field", "G10 L2 P1 X7");
        user.type(KeyCode.ENTER);
        untilShown("dro-work-X", "-7.000");
        for (String answer : List.of("sheet-cancel", "console-wipe")) {
            assertThat(look(() -> textOf(find("dro-work-X").orElseThrow()))).contains("-7.000");
            fill("console-field", "(oops) $rst = #");
            user.type(KeyCode.ENTER);
            click(answer);
            untilAtRest();
        }
        until("it is erased", () -> textOf(find("dro-work-X").orElseThrow()).equals("0.000"));
    }
}
