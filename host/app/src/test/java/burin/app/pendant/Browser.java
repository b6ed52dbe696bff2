package burin.app.pendant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** A small phone: the system's Chromium at 360 by 560, tapped by a finger that lands where a button is seen. */
final class Browser implements AutoCloseable {
    static final int WIDTH = 360;
    static final int HEIGHT = 560;

    private final ChromeDriver driver;

    Browser() {
        var options = new ChromeOptions()
                .setBinary(program("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium will not start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "mobileEmulation", Map.of("deviceMetrics", Map.of("width", WIDTH, "height", HEIGHT, "pixelRatio", 2)));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
    }

    private static File program(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not on the PATH: see docs/testing.md"));
    }

    void open(String address) {
        driver.get(address);
        untilShown("#state", "Idle");
    }

    static void until(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline).as(what).isNegative();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    String textOf(String selector) {
        return driver.findElement(By.cssSelector(selector)).getText();
    }

    void untilShown(String selector, String text) {
        until(selector + " shows " + text, () -> textOf(selector).contains(text));
    }

    /** The middle of the last button that matches, once it can be used. Empty until then. */
    Optional<List<?>> placeOf(String selector) {
        return Optional.ofNullable((List<?>) run("""
            const button = [...document.querySelectorAll(arguments[0])].pop();
            if (!button?.offsetWidth || button.disabled || button.classList.contains('new')) return null;
            const box = button.getBoundingClientRect();
            return [box.x + box.width / 2, box.y + box.height / 2];""", selector));
    }

    List<?> tap(String selector) {
        until(selector + " can be tapped", () -> placeOf(selector).isPresent());
        List<?> place = placeOf(selector).orElseThrow();
        tapAt(place);
        return place;
    }

    void tapAt(List<?> place) {
        driver.executeCdpCommand(
                "Input.dispatchTouchEvent",
                Map.of("type", "touchStart", "touchPoints", List.of(Map.of("x", place.get(0), "y", place.get(1)))));
        driver.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    }

    /** With {@code -Dshots=FOLDER}, it is also saved as a picture. */
    void assertThatEveryButtonFits(String name) throws IOException {
        if (System.getProperty("shots") != null) {
            Files.write(
                    Path.of(System.getProperty("shots"), "phone-" + name + ".png"),
                    driver.getScreenshotAs(OutputType.BYTES));
        }
        assertThat((List<?>) run("""
            return [...document.querySelectorAll('button')].filter((button) => {
              const box = button.getBoundingClientRect();
              return box.width > 0 && (box.bottom > arguments[1] || box.right > arguments[0] || box.height < 40 || box.width < 40
                || button.scrollWidth > button.clientWidth);
            }).map((button) => button.textContent);""", WIDTH, HEIGHT)).as(name).isEmpty();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
