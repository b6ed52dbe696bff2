package burin.app.pendant;

import burin.app.text.JobText;
import burin.app.text.Language;
import burin.control.Controller;
import burin.control.GoBack;
import burin.control.LostPosition;
import burin.control.Recovery;
import burin.control.Snapshot;
import burin.control.Status;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Stretch;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tooling;
import burin.grbl.Realtime;
import burin.grbl.State;
import burin.workbench.chores.Background;
import burin.workbench.machine.MachineLink;
import burin.workbench.text.FailureText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What paired phones may see and do. Any may hold or stop, and {@link Turns} says which may do more. */
public final class PhoneOrders {
    /** The one program that a phone may start. Both calls may block. */
    public interface Offer {
        /** @param cures what the phone has chosen, besides those that the program came with */
        Job check(Machine now, Cures cures) throws Refusal;

        CompletableFuture<Void> start(Job job) throws Refusal;

        /** The interrupted job that could no longer be resumed after a start. */
        default Optional<String> replaces() {
            return Optional.empty();
        }
    }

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

    private final Supplier<Optional<Controller>> connection;
    private final Optional<Offer> offer;
    private final Language language;
    private final LongSupplier millis;
    private final StatusJson statusJson;
    private final Turns turns;
    private final Map<String, Phone> phones = new LinkedHashMap<>(16, 0.75f, true);
    private Supplier<Optional<MachineLink>> link = Optional::empty;
    private Supplier<Tooling> tooling = () -> Tooling.NONE;
    private boolean jogging;
    private volatile Optional<String> replaced = Optional.empty();

    public PhoneOrders(Supplier<Optional<Controller>> connection, Optional<Offer> offer, Language language) {
        this(connection, offer, language, sinceNow());
    }

    PhoneOrders(
            Supplier<Optional<Controller>> connection, Optional<Offer> offer, Language language, LongSupplier millis) {
        this.connection = connection;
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

    /** Lets a phone step away from a job, and go on with it. */
    public PhoneOrders steppingAwayBy(Supplier<Optional<MachineLink>> open) {
        link = open;
        return this;
    }

    /** Lets a tool change say what the tool table knows. */
    public PhoneOrders describingToolsBy(Supplier<Tooling> table) {
        tooling = table;
        return this;
    }

    private MachineLink link() throws Refusal {
        return link.get().orElseThrow(() -> new Refusal(Language.message("link.none")));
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

    private Optional<Snapshot> followTheMachine() {
        Optional<Snapshot> now = connection.get().map(Controller::snapshot);
        turns.follow(now, link.get().filter(open -> open.recovery().isAway()).isPresent());
        return now;
    }

    /** As JSON, for one phone. */
    synchronized String state(String name) {
        Phone phone = phone(name);
        Optional<Snapshot> now = followTheMachine();
        Optional<Recovery> recovery = link.get().map(MachineLink::recovery);
        Optional<Message> alarm = connection
                .get()
                .flatMap(Controller::alarm)
                .or(() -> now.flatMap(Snapshot::status)
                        .filter(status -> status.state() == State.ALARM)
                        .map(any -> Language.message("banner.locked")));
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
                .put("mayStepAway", recovery.filter(Recovery::canStepAway).isPresent())
                .put("away", recovery.filter(Recovery::isAway).isPresent());
        phone.heard.forEach(state.putArray("heard")::add);
        statusJson.write(now, tooling.get(), state);
        alarm.ifPresent(text -> state.put("alarm", language.say(text)));
        recovery.map(Recovery::warnings).orElse(List.of()).stream()
                .map(language::say)
                .forEach(state.putArray("warnings")::add);
        recovery.flatMap(Recovery::linesToInspect).ifPresent(advice -> state.put("inspect", language.say(advice)));
        recovery.flatMap(Recovery::interruption)
                .ifPresent(job -> state.put("interrupted", JobText.interrupted(job, language)));
        var buttons = new PhoneButtons(language, state.putArray("buttons"));
        Optional<Job> checked = phone.checked.filter(any -> turns.drives(name));
        if (checked.isPresent()) {
            statusJson.write(checked.get(), replaced, alarm, state.putObject("checked"));
            buttons.ofASummary(checked.get());
        } else {
            buttons.ofTheTurn(turns, name);
            now.filter(any -> mayDrive)
                    .ifPresent(snapshot -> buttons.ofTheMachine(snapshot, offer.isPresent(), recovery, phone));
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
            connection.get().ifPresent(Controller::stopJog);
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

    private Controller controller() throws Refusal {
        return connection.get().orElseThrow(() -> new Refusal(Language.message("link.none")));
    }

    private void halt(String name, boolean stop) throws Refusal {
        if (stop) {
            watch(controller().stop(), phone(name));
        } else {
            controller().hold();
        }
        phones.values().forEach(Phone::closeItsSheet);
        phone(name).notice = Optional.empty();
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

    private void keep(String name, JsonNode order) throws Refusal {
        if (jogging && turns.drives(name) && turns.mayDrive(name) && isFresh(order)) {
            turns.drove(name);
            controller().keepJogging();
        }
    }

    private void drive(String name, String what, JsonNode order) throws Refusal {
        if (!turns.mayDrive(name) || !isFresh(order)) {
            throw new Refusal(turns.mayDrive(name) ? Language.message("pendant.late") : whyNot(name));
        }
        Phone phone = phone(name);
        Optional<Job> seen = phone.checked.filter(any -> turns.drives(name));
        Optional<Stretch> shown = phone.way.filter(any -> turns.drives(name));
        Controller controller = controller();
        phones.values().forEach(Phone::closeItsSheet);
        phone.notice = Optional.empty();
        Cures chosen =
                order.has("cure") ? Cures.parse(List.of(order.path("cure").asString(""))) : Cures.NONE;
        phone.cures = order.has("cure") ? phone.cures.with(chosen) : Cures.NONE;
        CompletableFuture<?> outcome = switch (what) {
            case "jog" -> jog(controller, order);
            case "step" -> step(controller, order);
            case "zero" -> zero(standing(controller), order);
            case "override" ->
                done(() -> controller.override(
                        Optional.ofNullable(OVERRIDES.get(order.path("change").asString("")))
                                .orElseThrow(IllegalArgumentException::new)));
            case "resume" -> resume(controller, name);
            case "tool-fitted" -> confirmTool(controller, chosen);
            case "unlock" -> controller.unlock();
            case "home" -> standing(controller).home();
            case "check" -> check(standing(controller), phone);
            case "start" ->
                start(controller, name, seen.orElseThrow(() -> new Refusal(Language.message("pendant.check-first"))));
            case "away" -> stepAway(name);
            case "way-back" -> plan(phone, order.path("seconds").asDouble(0));
            case "go-on" -> goOn(name, shown.orElseThrow(() -> new Refusal(Language.message("pendant.check-first"))));
            case "select-system" -> selectTheJobsSystem(standing(controller), phone);
            case "trust" -> link().trustPosition();
            case "give-up" -> giveUp(name);
            case "cancel" -> done(() -> {});
            default -> throw new IllegalArgumentException();
        };
        turns.drove(name);
        watch(outcome, phone);
    }

    private static CompletableFuture<?> zero(Controller controller, JsonNode order) {
        return isOfA(order, controller)
                ? controller.setWorkAngle(0)
                : controller.setWorkPosition(
                        Map.of(Axis.valueOf(order.path("axis").asString("")), 0.0));
    }

    private CompletableFuture<?> resume(Controller controller, String name) throws Refusal {
        if (controller.snapshot().status().filter(Status::canResume).isEmpty()) {
            throw new Refusal(Language.message("pendant.not-resumed"));
        }
        if (!controller.snapshot().isRunningAJob()) {
            turns.handOver(name);
        }
        return done(controller::resume);
    }

    /** The connection drops a confirmation that comes while the machine moves, and says nothing. */
    private static CompletableFuture<?> confirmTool(Controller controller, Cures cures) throws Refusal {
        if (controller.snapshot().busy()
                || controller
                        .snapshot()
                        .status()
                        .filter(status -> status.state() == State.IDLE)
                        .isEmpty()) {
            throw new Refusal(Language.message("pendant.moving"));
        }
        return done(() -> controller.confirmTool(cures));
    }

    private CompletableFuture<?> stepAway(String name) throws Refusal {
        CompletableFuture<?> lifted = link().stepAway();
        turns.pause(name);
        return lifted;
    }

    private CompletableFuture<?> goOn(String name, Stretch way) throws Refusal {
        turns.runs(name);
        return link().goOn(way);
    }

    private static CompletableFuture<?> selectTheJobsSystem(Controller controller, Phone phone) {
        return controller.send(phone.refusal
                .filter(LostPosition.class::isInstance)
                .map(lost -> ((LostPosition) lost).system().toString())
                .orElseThrow(IllegalArgumentException::new));
    }

    private CompletableFuture<?> giveUp(String name) throws Refusal {
        Recovery recovery = interrupted();
        turns.handOver(name);
        return Background.run(() -> {
            recovery.discard();
            return recovery;
        });
    }

    private Recovery interrupted() throws Refusal {
        Recovery recovery = link().recovery();
        if (recovery.interruption().isEmpty()) {
            throw new Refusal(Language.message("resume.none"));
        }
        return recovery;
    }

    private static CompletableFuture<?> done(Runnable action) {
        action.run();
        return CompletableFuture.completedFuture(true);
    }

    /** An order must not wait behind a move, and then act on a machine that has gone elsewhere. */
    private static Controller standing(Controller controller) throws Refusal {
        if (controller
                .snapshot()
                .status()
                .filter(status ->
                        status.state() == State.RUN || status.state() == State.HOME || status.feedMmPerMin() > 0)
                .isPresent()) {
            throw new Refusal(Language.message("pendant.moving"));
        }
        return controller;
    }

    private static boolean isOfA(JsonNode order, Controller controller) {
        return order.path("axis").asString("").equals("A")
                && controller
                        .snapshot()
                        .machine()
                        .filter(machine -> machine.firmware().hasRotaryAxis())
                        .isPresent();
    }

    private CompletableFuture<?> jog(Controller controller, JsonNode order) throws Refusal {
        double mmPerMin = feedOf(standing(controller), order);
        jogging = true;
        return controller.startJog(directionOf(controller, order), mmPerMin);
    }

    private static CompletableFuture<?> step(Controller controller, JsonNode order) throws Refusal {
        double by = order.path("by").asDouble(0);
        if (!(by > 0 && by <= LONGEST_STEP)) {
            throw new IllegalArgumentException();
        }
        return controller.jog(directionOf(controller, order).times(by), feedOf(standing(controller), order));
    }

    private static Point directionOf(Controller controller, JsonNode order) {
        double sign = Math.signum(order.path("speed").asDouble(0));
        return isOfA(order, controller)
                ? Point.ZERO.withA(sign)
                : Point.ZERO.with(Axis.valueOf(order.path("axis").asString("")), sign);
    }

    /** An order gives it as a share of the axis's top speed. */
    private static double feedOf(Controller controller, JsonNode order) {
        double share = Math.abs(order.path("speed").asDouble(0));
        if (!(share >= 0.01 && share <= 1)) {
            throw new IllegalArgumentException();
        }
        Optional<Axis> axis = isOfA(order, controller)
                ? Optional.empty()
                : Optional.of(Axis.valueOf(order.path("axis").asString("")));
        double top = controller
                .snapshot()
                .machine()
                .map(machine -> axis.map(machine.settings()::maxMmPerMin)
                        .orElse(machine.settings().maxDegreesPerMin()))
                .orElse(0.0);
        return Math.max(1, top * share);
    }

    private CompletableFuture<?> plan(Phone phone, double secondsEarlier) throws Refusal {
        if (!(secondsEarlier >= 0 && secondsEarlier < 1e6)) {
            throw new IllegalArgumentException();
        }
        interrupted();
        standing(controller());
        phone.secondsEarlier = secondsEarlier;
        return link().wayBack(new GoBack.Seconds(secondsEarlier), phone.cures).whenComplete((planned, failure) -> {
            phone.refusal = Optional.ofNullable(failure instanceof CompletionException ? failure.getCause() : failure);
            phone.way = Optional.ofNullable(planned);
        });
    }

    private CompletableFuture<?> check(Controller controller, Phone phone) {
        Offer program = offer.orElseThrow(IllegalArgumentException::new);
        Cures cures = phone.cures;
        return Background.run(() -> {
            replaced = program.replaces();
            Optional<Job> job = Optional.of(program.check(controller.read().join(), cures));
            phone.checked = job;
            return job;
        });
    }

    private CompletableFuture<?> start(Controller controller, String name, Job job) throws Refusal {
        if (job.choiceOfSystem().isPresent()) {
            throw new Refusal(Language.message("start.choose"));
        }
        turns.runs(name);
        int before = controller.interruptions();
        return Background.run(() -> before == controller.interruptions()
                        ? offer.orElseThrow().start(job)
                        : CompletableFuture.<Void>completedFuture(null))
                .thenCompose(begun -> begun);
    }
}
