package burin.simulator;

import burin.grbl.LineBuffer;
import burin.grbl.Realtime;
import burin.grbl.Setting;
import burin.grbl.State;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** The firmware's one thread: heed realtime requests, go on with the line in hand, or read the next. */
final class MainLoop {
    private static final double FORMAT_MS = 345;

    private final Chip chip;
    private final Reports reports;
    private final Supervisor supervisor;
    private final Commands commands;
    private final LineBuffer line;
    private final Deque<Task> tasks = new ArrayDeque<>();

    MainLoop(Chip chip) {
        this.chip = chip;
        reports = new Reports(chip);
        supervisor = new Supervisor(chip, reports);
        commands = new Commands(chip, supervisor, reports, tasks);
        line = new LineBuffer(chip.firmware);
    }

    void powerOn() {
        chip.motors.halt();
        Arrays.fill(chip.motors.position(), 0);
        chip.time.interrupt();
        chip.uart.powerCycle();
        chip.time.spend(0.9);
        tasks.clear();
        boolean wasBlank = chip.eeprom.formatIfBlank();
        if (wasBlank) {
            chip.uart.print("error:7");
            chip.uart.goDeaf(FORMAT_MS);
            reports.settings();
        }
        chip.state = chip.settings().isOn(Setting.HOMING) ? State.ALARM : State.IDLE;
        restart();
        for (int block = 0; wasBlank && block < Eeprom.STARTUP_BLOCKS; block++) {
            chip.uart.print(">:error:7");
        }
    }

    private void restart() {
        tasks.stream().filter(Task::survivesReset).forEach(Task::run);
        tasks.clear();
        line.clear();
        supervisor.clear();
        chip.clearMemory();
        chip.stopMotors();
        reports.greeting();
        if (chip.settings().isOn(Setting.HARD_LIMITS) && chip.isClosed(Chip.LIMITS)) {
            chip.state = State.ALARM;
            reports.message("Check Limits");
        }
        if (chip.state == State.ALARM || chip.state == State.SLEEP) {
            chip.state = State.ALARM;
            reports.message("'$H'|'$X' to unlock");
        } else {
            chip.state = State.IDLE;
            commands.runStartupBlocks();
        }
    }

    long nextEvent() {
        return chip.time.isBusy() ? chip.time.chip() : supervisor.nextEvent();
    }

    /** Runs until the chip is busy, or has to wait for something. */
    void run() {
        boolean progress = true;
        while (progress && !chip.time.isBusy()) {
            progress = step();
        }
    }

    private boolean step() {
        Task task = tasks.peek();
        if (task == null || task.listens()) {
            if (supervisor.attendToAlarm()) {
                return true;
            }
            if (chip.requests.contains(Realtime.RESET)) {
                restart();
                return true;
            }
            supervisor.attend();
            if (chip.time.isBusy() || supervisor.isPaused()) {
                return false;
            }
        }
        if (task == null) {
            return read();
        }
        tasks.remove();
        if (task.run()) {
            return true;
        }
        tasks.addFirst(task);
        return chip.requests.contains(Realtime.RESET);
    }

    private boolean read() {
        while (!chip.received.isEmpty()) {
            byte character = chip.received.take();
            if (character == '\n' || character == '\r') {
                commands.take(line.block());
                line.clear();
                return true;
            }
            line.add(character, -1);
        }
        supervisor.autoStart(State.RUN);
        return false;
    }

    boolean hasWork() {
        return chip.time.isBusy() || chip.motors.isTurning() || supervisor.nextEvent() != Time.NEVER;
    }
}
