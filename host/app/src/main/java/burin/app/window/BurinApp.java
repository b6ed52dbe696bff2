package burin.app.window;

public final class BurinApp {
    public static void open(
            java.util.Optional<java.nio.file.Path> f,
            java.util.Optional<burin.app.Language> l,
            java.util.function.Consumer<Runnable> i) {}
}
