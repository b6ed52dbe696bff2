package burin.control;

import burin.control.Progress.Stage;
import burin.control.internal.command.Activity;
import burin.control.internal.command.CommandSequence;
import burin.control.internal.command.ConsoleLine;
import burin.control.internal.command.MoveLines;
import burin.control.internal.command.SettingsWrite;
import burin.control.internal.job.LinesSentAndDone;
import burin.control.internal.jog.Jogging;
import burin.control.internal.probe.ProbeTouches;
import burin.control.internal.session.EventLoop;
import burin.control.internal.session.Session;
import burin.control.internal.session.SessionState;
import burin.control.internal.text.ControlMessages;
import burin.control.link.Link;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Stretch;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.grbl.Realtime;
import burin.grbl.SettingLabel;
import burin.grbl.Settings;
import burin.grbl.State;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * Drives one board. Any thread may call it, and no method blocks. A future fails with a {@link Refusal} that says why;
 * it completes on the connection's thread, so nothing slow may be chained to it.
 */
public final class Controller {
    private static final Set<State> IDLE = EnumSet.of(State.IDLE);
    private static final Set<State> STANDING = EnumSet.of(State.IDLE, State.ALARM);
    private static final Set<State> READING_LINES =
            EnumSet.of(State.IDLE, State.ALARM, State.RUN, State.JOG, State.CHECK);

    private final EventLoop loop;
    private final Transcript transcript;
    private final Laser laser;
    private final AtomicInteger interruptions = new AtomicInteger();

    private final AtomicInteger keyPresses = new AtomicInteger();

    private Controller(EventLoop loop) {
        this.loop = loop;
        transcript = new Transcript(loop.wireLog);
        laser = new Laser(loop);
    }

    /**
     * Takes over a link, on a thread of its own.
     *
     * @param travel the axes' strokes, when a profile gives them
     */
    public static Controller connect(Link link, Optional<Point> travel) {
        return new Controller(EventLoop.onItsOwnThread(link, travel));
    }

    /** The same with no thread: the caller drives it by {@link #step}. On a simulated link every run is then the same. */
    public static Controller stepped(Link link, Optional<Point> travel) {
        return new Controller(new EventLoop(link, travel, Runnable::run));
    }

    /** Waits for one event, and handles it. Returns false once the connection is closed. */
    public boolean step() {
        return loop.step();
    }

    public Snapshot snapshot() {
        return state().snapshot();
    }

    SessionState state() {
        return loop.state();
    }

    /** The present alarm with its number, in words that are true of this board. Empty when the board has named none. */
    public Optional<Message> alarm() {
        return state().alarm();
    }

    public LinkHealth health() {
        return state().health();
    }

    /** The stretch that runs, or ran last. */
    public Optional<Stretch> stretch() {
        return state().runPlace().map(LinesSentAndDone::stretch);
    }

    /** Sends a job's lines one at a time. It is slower, and spares a USB chip that loses bytes when both sides talk. */
    public void sendAndWait(boolean on) {
        loop.order(session -> session.watchdog.sendAndWait(on));
    }

    /** Takes another profile's travel, as {@link #connect} does. */
    public void limitTo(Optional<Point> travel) {
        loop.order(session -> {
            session.boardState.limitTo(travel);
            session.readAgain();
        });
    }

    /** What lifts a plotter's pen before each move of Burin's own, as its profile has it. */
    public void liftPenBy(Optional<String> words) {
        loop.order(session -> session.jogs.liftPenBy(words));
    }

    public Laser laser() {
        return laser;
    }

    public Transcript transcript() {
        return transcript;
    }

    /** Waits for what was asked before, then reads settings, offsets, modes and position afresh. */
    public CompletableFuture<Machine> read() {
        var machine = new CompletableFuture<Machine>();
        loop.order(Session::readAgain);
        return loop.ask(STANDING, false, (session, known, now) -> {
                    machine.complete(known);
                    return new CommandSequence(session.wire, session.boardState, List.of());
                })
                .thenCompose(nothing -> machine);
    }

    /** Streams a job, if it has no error and the machine still is as it was checked. Completes when it has begun. */
    public CompletableFuture<Void> start(Job job) {
        return start(Stretch.of(job), Optional.empty());
    }

    /**
     * The same for a part of a job. It keeps no journal: {@link Recovery#start} does.
     *
     * @param park where a homed machine goes for a tool change, in machine coordinates
     */
    public CompletableFuture<Void> start(Stretch stretch, Optional<Point> park) {
        Job job = stretch.job();
        var begun = new CompletableFuture<Void>();
        CompletableFuture<Void> told = loop.announce(begun);
        loop.order(Session::readAgain);
        loop.submit(job.unlocksFirst() ? STANDING : IDLE, true, begun, (session, machine, now) -> {
            if (!job.isSendable()) {
                throw ControlMessages.refusal("job.has-errors");
            }
            if (!machine.behavesLike(job.machine())) {
                throw ControlMessages.refusal("job.machine-changed");
            }
            Activity streaming = session.stream(stretch, park);
            begun.complete(null);
            return streaming;
        });
        return told;
    }

    /** Brakes and waits. It cancels a jog, and stops a homing cycle, which GRBL cannot hold. */
    public void hold() {
        interruptions.incrementAndGet();
        loop.order(Session::hold);
    }

    /** Goes up with each Hold and Stop, whoever gave it, so that what was still being prepared can tell. */
    public int interruptions() {
        return interruptions.get();
    }

    /** Goes on after a hold or an M0. It does nothing until the machine has come to rest. */
    public void resume() {
        loop.order(Session::resume);
    }

    /** Tells a waiting job that its tool is fitted, and that Z zero is right for it. It does nothing while the machine jogs, probes or is locked. */
    public void confirmTool() {
        confirmTool(Cures.of(Consent.SAME_LENGTH));
    }

    /** The same with no word on Z zero. A job that cannot simply go on waits again, and its {@link Progress#cures} may then be given here. */
    public CompletableFuture<Void> confirmTool(Cures cures) {
        var taken = new CompletableFuture<Void>();
        CompletableFuture<Void> told = loop.announce(taken);
        loop.order(session -> {
            if (session.confirmTool(cures)) {
                taken.complete(null);
            } else {
                taken.completeExceptionally(ControlMessages.refusal("job.not-confirmed"));
            }
        });
        return told;
    }

    /** Holds, waits for standstill, and resets, which stops the spindle. The position and the offsets are kept. */
    public CompletableFuture<Void> stop() {
        interruptions.incrementAndGet();
        var stopped = new CompletableFuture<Void>();
        CompletableFuture<Void> told = loop.announce(stopped);
        loop.order(
                session -> Session.relay(session.stop(Stage.STOPPED, ControlMessages.say("stopped"), false), stopped));
        return told;
    }

    public CompletableFuture<Void> unlock() {
        return sendInTurn(STANDING, machine -> List.of("$X"));
    }

    public CompletableFuture<Void> home() {
        return sendInTurn(STANDING, machine -> List.of("$H"));
    }

    /** Moves by a distance, or as far as the known travel allows. Completes when the machine stands again. */
    public CompletableFuture<Void> jog(Point byMm, double mmPerMin) {
        return loop.ask(IDLE, false, (session, machine, now) -> session.jogs.step(byMm, mmPerMin, machine, now));
    }

    /** Lifts clear of the work, and of the job if there is one, then crosses to X0 Y0. It never goes down. */
    public CompletableFuture<Void> goToZero(Optional<Job> job) {
        return loop.ask(IDLE, false, (session, machine, now) -> session.jogs.toZero(job, machine, now));
    }

    /** Lifts, goes round the rectangle that the job cuts in, and comes back above the place where it began. */
    public CompletableFuture<Void> trace(Job job) {
        return loop.ask(IDLE, false, (session, machine, now) -> session.jogs.around(job, machine, now));
    }

    /** Moves along a direction until {@link #stopJog}, and only while {@link #keepJogging} comes twice a second. */
    public CompletableFuture<Void> startJog(Point direction, double mmPerMin) {
        int press = keyPresses.incrementAndGet();
        return loop.ask(
                IDLE,
                false,
                (session, machine, now) ->
                        session.jogs.held(direction, mmPerMin, press == keyPresses.get(), machine, now));
    }

    public void keepJogging() {
        loop.order(session -> session.heldJog().ifPresent(jog -> jog.keepAlive(loop.now())));
    }

    public void stopJog() {
        keyPresses.incrementAndGet();
        loop.order(session -> session.heldJog().ifPresent(Jogging::release));
    }

    /** Moves the active work origin so that the tool's place reads as these values, in mm. */
    public CompletableFuture<Void> setWorkPosition(Map<Axis, Double> mm) {
        return sendInTurn(IDLE, machine -> MoveLines.setWork(mm, machine.setup().modes()));
    }

    /** The same for the rotary axis, in degrees. */
    public CompletableFuture<Void> setWorkAngle(double degrees) {
        return sendInTurn(IDLE, machine -> {
            if (!machine.firmware().hasRotaryAxis()) {
                throw ControlMessages.refusal("jog.no-rotary");
            }
            return MoveLines.setWorkAngle(degrees, machine.setup().modes());
        });
    }

    /** Completes with the touches, in machine coordinates. A miss writes no zero. */
    public CompletableFuture<List<Point>> probe(Probe probe) {
        var touches = new CompletableFuture<List<Point>>();
        loop.order(Session::readAgain);
        return loop.ask(
                        IDLE,
                        true,
                        (session, machine, now) -> new ProbeTouches(
                                session.wire,
                                session.boardState,
                                machine,
                                probe.fixtures,
                                probe.script,
                                touches::complete))
                .thenCompose(nothing -> touches);
    }

    /** Puts offsets back, which is not the operator setting a zero. */
    CompletableFuture<Void> restore(Function<Machine, List<String>> lines) {
        return loop.ask(
                IDLE,
                true,
                (session, machine, now) -> new CommandSequence(session.wire, session.boardState, lines.apply(machine)));
    }

    /** Straight up, to the height at which a stretch crosses its work. */
    CompletableFuture<Void> liftClearOf(Stretch stretch) {
        return loop.ask(IDLE, false, (session, machine, now) -> session.jogs.lift(stretch, machine, now));
    }

    /** Sends one typed line, without its comments and spaces. The board judges it. */
    public CompletableFuture<Void> send(String typed) {
        return sendInTurn(READING_LINES, machine -> ConsoleLine.toSend(typed, machine.firmware()));
    }

    /** What each of the board's settings is called and takes. A board that can say so is asked. */
    public CompletableFuture<SortedMap<Integer, SettingLabel>> describeSettings() {
        var labels = new CompletableFuture<SortedMap<Integer, SettingLabel>>();
        return loop.ask(STANDING, false, (session, machine, now) -> {
                    var asking = new CommandSequence(
                            session.wire, session.boardState, machine.firmware().questionsAboutSettings());
                    asking.outcome()
                            .whenComplete((nothing, failure) ->
                                    labels.complete(session.boardState.identity.labels(machine.settings())));
                    return asking;
                })
                .handle((nothing, failure) -> labels.isDone()
                        ? labels
                        : CompletableFuture.<SortedMap<Integer, SettingLabel>>failedFuture(failure))
                .thenCompose(known -> known);
    }

    /** Writes the settings that differ, one at a time, and reads them back. */
    public CompletableFuture<Void> writeSettings(Settings wanted) {
        return sendInTurn(STANDING, machine -> SettingsWrite.lines(machine, wanted))
                .thenCompose(nothing -> read())
                .thenCompose(machine -> SettingsWrite.verify(machine.settings(), wanted));
    }

    /** Changes an override, or toggles the coolant. GRBL 0.9 has neither, and is sent nothing. */
    public void override(Realtime command) {
        loop.order(session -> {
            if (command.isOverride()
                    && session.boardState
                            .machine()
                            .filter(m -> m.firmware().takes(command))
                            .isPresent()) {
                session.polling.queue(command);
                session.readAgain();
            }
        });
    }

    /** Lets go of the link, after a safe stop if Burin has the machine moving. */
    public CompletableFuture<Void> close() {
        var closed = new CompletableFuture<Void>();
        CompletableFuture<Void> told = loop.announce(closed);
        loop.order(session -> session.leave(() -> closed.complete(null)));
        return told;
    }

    private interface Lines {
        List<String> of(Machine machine) throws Refusal;
    }

    private CompletableFuture<Void> sendInTurn(Set<State> states, Lines lines) {
        var rescales = new AtomicBoolean();
        return loop.ask(states, true, (session, machine, now) -> {
                    List<String> texts = lines.of(machine);
                    rescales.set(SettingsWrite.changesTheScale(texts));
                    if (SettingsWrite.movesTheHome(texts, machine.settings())) {
                        session.boardState.losePosition();
                    }
                    return CommandSequence.ofTheOperator(session.wire, session.boardState, texts);
                })
                .thenCompose(nothing -> rescales.get() ? takeTheNewScale() : CompletableFuture.completedFuture(null));
    }

    /** After a change of steps/mm, GRBL's parser keeps its old millimetres until a reset, and the next move would jump by the difference. */
    private CompletableFuture<Void> takeTheNewScale() {
        loop.order(session -> session.boardState.losePosition());
        return stop();
    }
}
