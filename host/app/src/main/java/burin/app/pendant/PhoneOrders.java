package burin.app.pendant;

import burin.app.text.JobText;
import burin.app.text.Language;
import burin.control.GoBack;
import burin.control.Interruption;
import burin.control.LostPosition;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Stretch;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.grbl.Realtime;
import burin.workbench.Gate;
import burin.workbench.JobOrders;
import burin.workbench.MachineOrders;
import burin.workbench.Order;
import burin.workbench.ProgramOrders;
import burin.workbench.Situation;
import burin.workbench.TableOrders;
import burin.workbench.Workbench;
import burin.workbench.check.JobSpec;
import burin.workbench.machine.LinkState;
import burin.workbench.machine.MachineState;
import burin.workbench.text.FailureText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.LongSupplier;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What paired phones may see and do. Any may hold or stop, and {@link Turns} says which may do more. */
public final class PhoneOrders {

    /** An order that has been on its way for longer is no longer what the hand wants. */
    private static final long FRESH_MS = 700;

    private static final int MOST_PHONES_KNOWN = 64;
    private static final double LONGEST_STEP = 10;

    private static final Map<String, Realtime> OVERRIDES = Map.of(
            "feed+",
            Realtime.FEED_PLUS_10,
            "feed-",
            Realtime.FEED_MINUS_10,
            "feed=",
            Realtime.FEED_100,
            "spindle+",
            Realtime.SPINDLE_PLUS_10,
            "spindle-",
            Realtime.SPINDLE_MINUS_10,
            "spindle=",
            Realtime.SPINDLE_100);
    private static final JsonMapper JSON = new JsonMapper();

    private final Workbench workbench;
    private final Optional<JobSpec> offer;
    private final Language language;
    private final LongSupplier millis;
    private final StatusJson statusJson;
    private final Turns turns;
    private final Map<String, Phone> phones = new LinkedHashMap<>(16, 0.75f, true);
    private boolean jogging;

    /** @param offer the spec with which a phone may start the open program. With none it starts nothing */
    public PhoneOrders(Workbench workbench, Optional<JobSpec> offer, Language language) {
        this(workbench, offer, language, sinceNow());
    }

    PhoneOrders(Workbench workbench, Optional<JobSpec> offer, Language language, LongSupplier millis) {
        this.workbench = workbench;
        this.offer = offer;
        this.language = language;
        this.millis = millis;
        statusJson = new StatusJson(language);
        turns = new Turns(millis);
    }

    private static LongSupplier sinceNow() {
        long start = System.nanoTime();
        return () -> (System.nanoTime() - start) / 1_000_000;
    }

    Language language() {
        return language;
    }

    private Phone phone(String name) {
        Phone phone = phones.computeIfAbsent(name, any -> new Phone());
        if (phones.size() > MOST_PHONES_KNOWN) {
            phones.remove(phones.keySet().iterator().next());
        }
        return phone;
    }

    private Situation followTheMachine() {
        Situation now = workbench.now();
        turns.follow(now.machine());
        return now;
    }

    /** As JSON, for one phone. */
    synchronized String state(String name) {
        Phone phone = phone(name);
        Situation now = followTheMachine();
        MachineState machine = now.machine();
        boolean mayDrive = turns.mayDrive(name);
        ObjectNode state = JSON.createObjectNode()
                .put("clock", millis.getAsLong())
                .put("mayDrive", mayDrive)
                .put("offered", offer.isPresent())
                .put(
                        "notice",
                        (mayDrive ? phone.notice : Optional.of(whyNot(name)))
                                .map(language::say)
                                .orElse(""))
                .put("mayStepAway", now.allows(Gate.STEP_AWAY))
                .put("away", machine.isAway());
        phone.heard.forEach(state.putArray("heard")::add);
        statusJson.write(machine, state);
        machine.alarm().ifPresent(text -> state.put("alarm", language.say(text)));
        machine.warnings().stream().map(language::say).forEach(state.putArray("warnings")::add);
        machine.link()
                .flatMap(LinkState::linesToInspect)
                .ifPresent(advice -> state.put("inspect", language.say(advice)));
        machine.interruption().ifPresent(job -> state.put("interrupted", JobText.interrupted(job, language)));
        var buttons = new PhoneButtons(language, state.putArray("buttons"));
        phone.wantsASummary &= turns.drives(name) && now.allows(Gate.NO_JOB);
        phone.checked = phone.wantsASummary ? now.upToDate() : Optional.empty();
        if (phone.checked.isPresent()) {
            statusJson.write(phone.checked.get(), now, state.putObject("checked"));
            buttons.ofASummary(phone.checked.get());
        } else {
            buttons.ofTheTurn(turns, name);
            if (mayDrive) {
                buttons.ofTheMachine(now, offer.isPresent(), phone);
            }
        }
        phone.way
                .filter(any -> turns.drives(name))
                .ifPresent(planned -> JobText.steps(planned, language).forEach(state.putArray("way")::add));
        return state.toString();
    }

    private Message whyNot(String name) {
        return Language.message(
                !turns.isKeptFrom(name)
                        ? "pendant.taken"
                        : turns.isKeptAtTheComputer() ? "pendant.kept.here" : "pendant.kept");
    }

    /** Its socket has closed. */
    synchronized void forget(String name) {
        release(name);
        turns.leave(name);
        phone(name).closeItsSheet();
    }

    private void release(String name) {
        if (jogging && turns.drives(name)) {
            jogging = false;
            workbench.give(TableOrders.stopJog());
        }
    }

    synchronized void obey(String name, String text) {
        Phone phone = phone(name);
        followTheMachine();
        turns.hear(name);
        try {
            JsonNode order = JSON.readTree(text);
            String what = order.path("do").asString("");
            if (order.has("id") && !phone.hear(order.path("id").asLong(0))) {
                return;
            }
            switch (what) {
                case "ping" -> {}
                case "release" -> release(name);
                case "keep" -> keep(name, order);
                case "hold", "stop" -> halt(name, what.equals("stop"));
                case "hand-over" -> turns.handOver(name);
                case "take-over" -> takeOver(name, order);
                default -> drive(name, what, order);
            }
        } catch (JacksonException | IllegalArgumentException malformed) {
            phone.notice = Optional.of(Language.message("pendant.bad-order"));
        } catch (Refusal refusal) {
            phone.notice = Optional.of(refusal.reason());
        }
    }

    private void halt(String name, boolean stop) {
        phone(name).notice = Optional.empty();
        watch(workbench.give(stop ? TableOrders.stop() : TableOrders.hold()), phone(name));
        phones.values().forEach(Phone::closeItsSheet);
        turns.pause(name);
    }

    private void takeOver(String name, JsonNode order) throws Refusal {
        if (!turns.mayTakeOver(name) || !isFresh(order)) {
            throw new Refusal(isFresh(order) ? whyNot(name) : Language.message("pendant.late"));
        }
        turns.takeOver(name);
        phone(name).notice = Optional.empty();
    }

    private static void watch(CompletableFuture<?> outcome, Phone phone) {
        outcome.whenComplete((result, failure) -> {
            if (failure != null) {
                phone.notice = Optional.of(FailureText.reason(failure));
            }
        });
    }

    private boolean isFresh(JsonNode order) {
        long age = millis.getAsLong() - order.path("clock").asLong(-FRESH_MS - 1);
        return age >= 0 && age <= FRESH_MS;
    }

    private void keep(String name, JsonNode order) {
        if (jogging && turns.drives(name) && turns.mayDrive(name) && isFresh(order)) {
            turns.drove(name);
            workbench.give(TableOrders.keepJogging());
        }
    }

    private void drive(String name, String what, JsonNode order) throws Refusal {
        if (!turns.mayDrive(name) || !isFresh(order)) {
            throw new Refusal(turns.mayDrive(name) ? Language.message("pendant.late") : whyNot(name));
        }
        Phone phone = phone(name);
        Optional<Job> seen = phone.checked.filter(any -> turns.drives(name));
        Optional<Stretch> shown = phone.way.filter(any -> turns.drives(name));

        phones.values().forEach(Phone::closeItsSheet);
        phone.notice = Optional.empty();
        Cures chosen =
                order.has("cure") ? Cures.parse(List.of(order.path("cure").asString(""))) : Cures.NONE;
        phone.cures = order.has("cure") ? phone.cures.with(chosen) : Cures.NONE;
        CompletableFuture<?> outcome = switch (what) {
            case "jog" -> jog(order);
            case "step" -> whenStill(TableOrders.jog(directionOf(order).times(stepOf(order)), feedOf(order)));
            case "zero" -> whenStill(TableOrders.zero(String.valueOf(axisOf(order))));
            case "override" ->
                workbench.give(TableOrders.override(
                        Optional.ofNullable(OVERRIDES.get(order.path("change").asString("")))
                                .orElseThrow(IllegalArgumentException::new)));
            case "resume" -> resume(name);
            case "tool-fitted" -> workbench.give(JobOrders.confirmTool(chosen));
            case "unlock" -> workbench.give(TableOrders.unlock());
            case "home" -> whenStill(TableOrders.home());
            case "check" -> check(phone);
            case "start" -> start(name, seen.orElseThrow(PhoneOrders::unseen));
            case "away" -> stepAway(name);
            case "way-back" -> plan(phone, order.path("seconds").asDouble(0));
            case "go-on" -> goOn(name, shown.orElseThrow(PhoneOrders::unseen));
            case "select-system" -> whenStill(TableOrders.select(lostSystemOf(phone)));
            case "trust" -> workbench.give(JobOrders.trustTheFormerPosition());
            case "give-up" -> giveUp(name);
            case "cancel" -> CompletableFuture.completedFuture(true);
            default -> throw new IllegalArgumentException();
        };
        turns.drove(name);
        watch(outcome, phone);
    }

    private static Refusal unseen() {
        return new Refusal(Language.message("pendant.check-first"));
    }

    private void pass(Gate gate) throws Refusal {
        Optional<Message> objection = gate.objection(workbench.now());
        if (objection.isPresent()) {
            throw new Refusal(objection.get());
        }
    }

    /** An order must not wait behind a move, and then act on a machine that has gone elsewhere. */
    private <T> CompletableFuture<T> whenStill(Order<T> order) throws Refusal {
        pass(Gate.STILL);
        return workbench.give(order);
    }

    private CompletableFuture<?> resume(String name) throws Refusal {
        pass(Gate.RESUME);
        if (workbench.now().allows(Gate.NO_JOB)) {
            turns.handOver(name);
        }
        return workbench.give(TableOrders.resume());
    }

    private CompletableFuture<?> stepAway(String name) {
        turns.pause(name);
        return workbench.give(JobOrders.stepAway());
    }

    private CompletableFuture<?> goOn(String name, Stretch way) {
        turns.runs(name);
        return workbench.give(JobOrders.goOn(way));
    }

    private static Code lostSystemOf(Phone phone) {
        return phone.refusal
                .filter(LostPosition.class::isInstance)
                .map(lost -> ((LostPosition) lost).system())
                .orElseThrow(IllegalArgumentException::new);
    }

    private CompletableFuture<?> giveUp(String name) throws Refusal {
        Interruption job = workbench
                .now()
                .machine()
                .interruption()
                .orElseThrow(() -> new Refusal(Language.message("resume.none")));
        turns.handOver(name);
        return workbench.give(JobOrders.giveUp(job));
    }

    private char axisOf(JsonNode order) {
        String axis = order.path("axis").asString("");
        return axis.equals("A") && workbench.now().machine().hasRotaryAxis()
                ? 'A'
                : Axis.valueOf(axis).letter();
    }

    private CompletableFuture<?> jog(JsonNode order) throws Refusal {
        CompletableFuture<?> jog = whenStill(TableOrders.startJog(directionOf(order), feedOf(order)));
        jogging = true;
        return jog;
    }

    private static double stepOf(JsonNode order) {
        double by = order.path("by").asDouble(0);
        if (!(by > 0 && by <= LONGEST_STEP)) {
            throw new IllegalArgumentException();
        }
        return by;
    }

    private Point directionOf(JsonNode order) {
        double sign = Math.signum(order.path("speed").asDouble(0));
        char axis = axisOf(order);
        return axis == 'A' ? Point.ZERO.withA(sign) : Point.ZERO.with(Axis.valueOf(String.valueOf(axis)), sign);
    }

    /** An order gives it as a share of the axis's top speed. */
    private double feedOf(JsonNode order) {
        double share = Math.abs(order.path("speed").asDouble(0));
        if (!(share >= 0.01 && share <= 1)) {
            throw new IllegalArgumentException();
        }
        char axis = axisOf(order);
        double top = workbench
                .now()
                .machine()
                .board()
                .map(Machine::settings)
                .map(settings -> axis == 'A'
                        ? settings.maxDegreesPerMin()
                        : settings.maxMmPerMin(Axis.valueOf(String.valueOf(axis))))
                .orElse(0.0);
        return Math.max(1, top * share);
    }

    private CompletableFuture<?> plan(Phone phone, double secondsEarlier) throws Refusal {
        if (!(secondsEarlier >= 0 && secondsEarlier < 1e6)) {
            throw new IllegalArgumentException();
        }
        phone.secondsEarlier = secondsEarlier;
        Cures cures = phone.cures;
        return whenStill(MachineOrders.read())
                .thenCompose(board ->
                        workbench.give(JobOrders.planTheWayBack(board, new GoBack.Seconds(secondsEarlier), cures)))
                .whenComplete((planned, failure) -> {
                    phone.refusal =
                            Optional.ofNullable(failure instanceof CompletionException ? failure.getCause() : failure);
                    phone.way = Optional.ofNullable(planned);
                });
    }

    /** The file is read for each summary, since it may have been saved again. */
    private CompletableFuture<?> check(Phone phone) throws Refusal {
        JobSpec spec = offer.orElseThrow(IllegalArgumentException::new).curing(phone.cures);
        return whenStill(ProgramOrders.reload())
                .thenCompose(changed -> workbench.give(ProgramOrders.change(any -> spec)))
                .thenRun(() -> phone.wantsASummary = true);
    }

    private CompletableFuture<?> start(String name, Job job) {
        turns.runs(name);
        return workbench.give(JobOrders.startUnlessSavedAgain(job));
    }
}
