package burin.app.pendant;

import burin.app.text.FailureText;
import burin.app.text.JobText;
import burin.app.text.Language;
import burin.app.usecase.Background;
import burin.app.usecase.machine.MachineLink;
import burin.control.Controller;
import burin.control.GoBack;
import burin.control.Recovery;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Stretch;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import burin.grbl.Realtime;
import burin.grbl.State;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What paired phones may see and do. One of them drives at a time, and any may hold or stop. */
public final class PhoneOrders {
    /** The one program that a phone may start. Both calls may block. */
    public interface Offer {
        Job check(Machine now) throws Refusal;

        CompletableFuture<Void> start(Job job) throws Refusal;

        /** The interrupted job that could no longer be resumed after a start. */
        default Optional<String> replaces() {
            return Optional.empty();
        }
    }

    /** An order that has been on its way for longer is no longer what the hand wants. */
    private static final long FRESH_MS = 700;
    /** A driver who gives no order for this long lets another take over. */
    private static final long TURN_MS = 5000;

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
    private final Map<String, String> notices = new ConcurrentHashMap<>();

    private String driver = "";
    private long droveAt;
    private boolean jogging;
    private volatile Optional<Job> checked = Optional.empty();
    private Supplier<Optional<MachineLink>> link = Optional::empty;
    private volatile Optional<Stretch> way = Optional.empty();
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

    private MachineLink link() throws Refusal {
        return link.get().orElseThrow(() -> new Refusal(Language.message("link.none")));
    }

    Language language() {
        return language;
    }

    /** As JSON, for one phone. */
    synchronized String state(String phone) {
        ObjectNode state = JSON.createObjectNode()
                .put("clock", millis.getAsLong())
                .put("mayDrive", mayDrive(phone))
                .put("offered", offer.isPresent())
                .put("notice", notices.getOrDefault(phone, ""));
        statusJson.write(connection.get().map(Controller::snapshot), state);
        checked.filter(any -> phone.equals(driver))
                .ifPresent(job -> statusJson.write(job, replaced, state.putObject("checked")));
        Optional<Recovery> recovery = link.get().map(MachineLink::recovery);
        state.put("mayStepAway", recovery.filter(Recovery::canStepAway).isPresent())
                .put("away", recovery.filter(Recovery::isAway).isPresent());
        recovery.flatMap(Recovery::linesToInspect).ifPresent(advice -> state.put("inspect", language.say(advice)));
        way.filter(any -> phone.equals(driver))
                .ifPresent(planned -> JobText.steps(planned, language).forEach(state.putArray("way")::add));
        return state.toString();
    }

    private boolean mayDrive(String phone) {
        return driver.isEmpty() || driver.equals(phone) || millis.getAsLong() - droveAt > TURN_MS;
    }

    synchronized void forget(String phone) {
        release(phone);
        notices.remove(phone);
        if (phone.equals(driver)) {
            driver = "";
            way = Optional.empty();
            checked = Optional.empty();
        }
    }

    private void release(String phone) {
        if (jogging && phone.equals(driver)) {
            jogging = false;
            connection.get().ifPresent(Controller::stopJog);
        }
    }

    synchronized void obey(String phone, String text) {
        try {
            JsonNode order = JSON.readTree(text);
            String what = order.path("do").asString("");
            switch (what) {
                case "ping" -> {}
                case "release" -> release(phone);
                case "keep" -> keep(phone, order);
                case "hold", "stop" -> halt(what.equals("stop"));
                default -> drive(phone, what, order);
            }
        } catch (JacksonException | IllegalArgumentException malformed) {
            notices.put(phone, language.say("pendant.bad-order"));
        } catch (Refusal refusal) {
            notices.put(phone, language.say(refusal.reason()));
        }
    }

    private Controller controller() throws Refusal {
        return connection.get().orElseThrow(() -> new Refusal(Language.message("link.none")));
    }

    private void halt(boolean stop) throws Refusal {
        way = Optional.empty();
        checked = Optional.empty();
        if (stop) {
            controller().stop();
        } else {
            controller().hold();
        }
    }

    private boolean isFresh(JsonNode order) {
        long age = millis.getAsLong() - order.path("clock").asLong(-FRESH_MS - 1);
        return age >= 0 && age <= FRESH_MS;
    }

    private void keep(String phone, JsonNode order) throws Refusal {
        if (jogging && phone.equals(driver) && isFresh(order)) {
            droveAt = millis.getAsLong();
            controller().keepJogging();
        }
    }

    private void drive(String phone, String what, JsonNode order) throws Refusal {
        if (!mayDrive(phone) || !isFresh(order)) {
            throw new Refusal(Language.message(mayDrive(phone) ? "pendant.late" : "pendant.taken"));
        }
        Optional<Job> seen = checked.filter(any -> phone.equals(driver));
        Optional<Stretch> shown = way.filter(any -> phone.equals(driver));
        way = Optional.empty();
        Controller controller = controller();
        checked = Optional.empty();
        notices.remove(phone);
        CompletableFuture<?> outcome = switch (what) {
            case "jog" -> jog(controller, order);
            case "zero" ->
                isOfA(order, controller)
                        ? standing(controller).setWorkAngle(0)
                        : standing(controller)
                                .setWorkPosition(
                                        Map.of(Axis.valueOf(order.path("axis").asString("")), 0.0));
            case "override" ->
                done(() -> controller.override(
                        Optional.ofNullable(OVERRIDES.get(order.path("change").asString("")))
                                .orElseThrow(IllegalArgumentException::new)));
            case "resume" -> done(controller::resume);
            case "tool-fitted" -> done(controller::confirmTool);
            case "check" -> check(standing(controller));
            case "start" ->
                start(controller, seen.orElseThrow(() -> new Refusal(Language.message("pendant.check-first"))));
            case "away" -> link().stepAway();
            case "way-back" -> plan(order.path("seconds").asDouble(0));
            case "go-on" -> link().goOn(shown.orElseThrow(() -> new Refusal(Language.message("pendant.check-first"))));
            case "cancel" -> done(() -> {});
            default -> throw new IllegalArgumentException();
        };
        driver = phone;
        droveAt = millis.getAsLong();
        outcome.whenComplete((result, failure) -> {
            if (failure != null) {
                notices.put(phone, language.say(FailureText.reason(failure)));
            }
        });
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
        Optional<Axis> axis = isOfA(order, controller)
                ? Optional.empty()
                : Optional.of(Axis.valueOf(order.path("axis").asString("")));
        double speed = order.path("speed").asDouble(0);
        if (!(Math.abs(speed) >= 0.01 && Math.abs(speed) <= 1)) {
            throw new IllegalArgumentException();
        }
        double top = standing(controller)
                .snapshot()
                .machine()
                .map(machine -> axis.map(machine.settings()::maxMmPerMin)
                        .orElse(machine.settings().maxDegreesPerMin()))
                .orElse(0.0);
        jogging = true;
        return controller.startJog(
                axis.map(linear -> Point.ZERO.with(linear, 1))
                        .orElse(Point.ZERO.withA(1))
                        .times(Math.signum(speed)),
                Math.max(1, top * Math.abs(speed)));
    }

    private CompletableFuture<?> plan(double secondsEarlier) throws Refusal {
        if (!(secondsEarlier >= 0 && secondsEarlier < 1e6) || !link().recovery().isAway()) {
            throw new IllegalArgumentException();
        }
        standing(controller());
        return link().wayBack(new GoBack.Seconds(secondsEarlier), Cures.NONE)
                .thenAccept(planned -> way = Optional.of(planned));
    }

    private CompletableFuture<?> check(Controller controller) {
        Offer program = offer.orElseThrow(IllegalArgumentException::new);
        return Background.run(() -> {
            replaced = program.replaces();
            Optional<Job> job = Optional.of(program.check(controller.read().join()));
            checked = job;
            return job;
        });
    }

    private CompletableFuture<?> start(Controller controller, Job job) {
        int before = controller.interruptions();
        return Background.run(() -> before == controller.interruptions()
                        ? offer.orElseThrow().start(job)
                        : CompletableFuture.<Void>completedFuture(null))
                .thenCompose(begun -> begun);
    }
}
