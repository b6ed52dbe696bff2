package burin.app.pendant;

import burin.app.text.Language;
import burin.control.FormerPosition;
import burin.control.LostPosition;
import burin.control.Progress;
import burin.control.Recovery;
import burin.control.Snapshot;
import burin.control.Status;
import burin.control.preflight.Cue;
import burin.control.preflight.CurableRefusal;
import burin.control.preflight.Job;
import burin.gcode.Finding;
import burin.gcode.cure.Cure;
import burin.gcode.text.Message;
import burin.grbl.Setting;
import burin.grbl.State;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The buttons that one phone is shown besides its jog pad: each way on that the machine's state has. */
final class PhoneButtons {
    private static final int MOST_CURES = 4;

    private final Language language;
    private final ArrayNode buttons;

    PhoneButtons(Language language, ArrayNode buttons) {
        this.language = language;
        this.buttons = buttons;
    }

    private ObjectNode add(String order, Message label) {
        return buttons.addObject().put("do", order).put("label", language.say(label));
    }

    private ObjectNode add(String order, String key) {
        return add(order, Language.message(key));
    }

    private void ask(ObjectNode button, String question) {
        button.put("question", language.say(question));
    }

    void ofTheTurn(Turns turns, String phone) {
        if (turns.keeps(phone)) {
            add("hand-over", "phone.hand-over");
        }
        if (turns.mayTakeOver(phone)) {
            ask(add("take-over", "phone.take-over"), "phone.take-over.question");
        }
    }

    void ofTheMachine(Snapshot now, boolean offersAProgram, Optional<Recovery> recovery, Phone phone) {
        State state = now.status().map(Status::state).orElse(null);
        if (now.stage() != Snapshot.Stage.CONNECTED || state == null) {
            return;
        }
        Optional<Progress> running = now.job().filter(job -> !job.stage().isOver());
        boolean stands = state == State.IDLE || state == State.ALARM || state == State.JOG;
        if (now.status().filter(Status::isHeld).isPresent()) {
            add("resume", "run.resume").put("go", true);
        }
        if (stands
                && running.isEmpty()
                && now.machine()
                        .filter(machine -> machine.settings().isOn(Setting.HOMING))
                        .isPresent()) {
            ask(add("home", "banner.home"), "phone.home");
        }
        if (state == State.ALARM) {
            add("unlock", "banner.unlock");
        }
        running.filter(job -> stands
                        && job.waitingFor()
                                .filter(Cue.ToolChange.class::isInstance)
                                .isPresent())
                .ifPresent(this::ofAToolChange);
        if (recovery.filter(Recovery::canStepAway).isPresent()) {
            add("away", "run.away");
        }
        if (running.isEmpty() && stands) {
            if (recovery.flatMap(Recovery::formerPosition).isPresent()) {
                add("trust", "banner.trust")
                        .put(
                                "question",
                                language.say(recovery.get()
                                        .formerPosition()
                                        .map(FormerPosition::offer)
                                        .orElse(Language.message("banner.trust"))));
            }
            if (recovery.flatMap(Recovery::interruption).isPresent()) {
                ofAnInterruption(now, phone);
            }
            if (offersAProgram && recovery.filter(Recovery::isAway).isEmpty()) {
                add("check", "run.start")
                        .put("go", recovery.flatMap(Recovery::interruption).isEmpty());
            }
        }
    }

    private void ofAToolChange(Progress job) {
        job.cures().forEach(cure -> ask(cure("tool-fitted", cure), "phone.fitted"));
        ask(add("tool-fitted", "banner.tool-fitted").put("go", true), "phone.fitted");
    }

    private void ofAnInterruption(Snapshot now, Phone phone) {
        phone.refusal
                .map(CurableRefusal::curesOf)
                .orElse(List.of())
                .forEach(cure -> cure("way-back", cure).put("seconds", phone.secondsEarlier));
        phone.refusal
                .filter(LostPosition.class::isInstance)
                .map(lost -> ((LostPosition) lost).system())
                .filter(system -> now.machine()
                        .filter(machine -> machine.setup().modes().workSystem() != system)
                        .isPresent())
                .ifPresent(system -> add("select-system", Language.message("resume.system.named", system.toString())));
        ask(add("give-up", "resume.forget"), "resume.forget.question");
        add("way-back", "phone.earlier").put("seconds", 10);
        add("way-back", "banner.go-back").put("go", true);
    }

    /** Those that need no number to be typed. */
    void ofASummary(Job job) {
        job.findings().stream()
                .sorted(Comparator.comparing(Finding::severity))
                .flatMap(finding -> finding.cures().stream())
                .filter(cure -> !cure.takesANumber() || !cure.value().isEmpty())
                .distinct()
                .limit(MOST_CURES)
                .forEach(cure -> cure("check", cure));
    }

    private ObjectNode cure(String order, Cure cure) {
        return add(
                        order,
                        cure.takesANumber()
                                ? Language.message("phone.cure", cure.action(), cure.value(), cure.unit())
                                : cure.action())
                .put("cure", cure.spelled());
    }
}
