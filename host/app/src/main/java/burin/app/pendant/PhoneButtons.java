package burin.app.pendant;

import burin.app.text.Language;
import burin.control.LostPosition;
import burin.control.Progress;
import burin.control.Status;
import burin.control.preflight.CurableRefusal;
import burin.control.preflight.Job;
import burin.gcode.Finding;
import burin.gcode.cure.Cure;
import burin.gcode.text.Message;
import burin.workbench.Gate;
import burin.workbench.Situation;
import burin.workbench.machine.MachineState;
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

    void ofTheMachine(Situation now, boolean offersAProgram, Phone phone) {
        MachineState machine = now.machine();
        boolean isFree = now.allows(Gate.FREE) && now.allows(Gate.NO_JOB);
        if (machine.status().filter(Status::isHeld).isPresent()) {
            add("resume", "run.resume").put("go", true);
        }
        if (isFree && machine.canHome()) {
            ask(add("home", "banner.home"), "phone.home");
        }
        if (machine.alarm().isPresent()) {
            add("unlock", "banner.unlock");
        }
        if (machine.waitsForATool() && now.allows(Gate.FREE)) {
            machine.running().ifPresent(this::ofAToolChange);
        }
        if (now.allows(Gate.STEP_AWAY)) {
            add("away", "run.away");
        }
        if (!isFree) {
            return;
        }
        machine.formerPosition()
                .ifPresent(former -> add("trust", "banner.trust").put("question", language.say(former.offer())));
        if (machine.interruption().isPresent()) {
            ofAnInterruption(machine, phone);
        }
        if (offersAProgram && !machine.isAway()) {
            add("check", "run.start").put("go", machine.interruption().isEmpty());
        }
    }

    private void ofAToolChange(Progress job) {
        job.cures().forEach(cure -> ask(cure("tool-fitted", cure), "phone.fitted"));
        ask(add("tool-fitted", "banner.tool-fitted").put("go", true), "phone.fitted");
    }

    private void ofAnInterruption(MachineState machine, Phone phone) {
        phone.refusal
                .map(CurableRefusal::curesOf)
                .orElse(List.of())
                .forEach(cure -> cure("way-back", cure).put("seconds", phone.secondsEarlier));
        phone.refusal
                .filter(LostPosition.class::isInstance)
                .map(lost -> ((LostPosition) lost).system())
                .filter(system -> !machine.workSystem().equals(Optional.of(system)))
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
