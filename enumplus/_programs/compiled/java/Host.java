package enumplus;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs a program once for each line of standard input, each time in a new class loader.
 *
 * <p>A line has the seconds and the bytes of output allowed, and then the run. The program reads the
 * file "stdin". When it has ended, "stdout" and "events" are written, and a line is printed.
 */
public final class Host {
    private static final long STACK_BYTES = 1 << 21;
    private static final Map<String, byte[]> classes = new HashMap<>();
    private static Output output;

    private Host() {}

    /** The arguments are the class and the method to run. */
    public static void main(String[] entry) throws IOException, InterruptedException {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream replies = System.out;
        boolean isSound = true;
        for (String request; isSound && (request = requests.readLine()) != null; ) {
            long[] numbers = Arrays.stream(request.split(" ")).mapToLong(Long::parseLong).toArray();
            Probe.reset(Arrays.copyOfRange(numbers, 2, numbers.length));
            Input input = new Input(Files.readAllBytes(Paths.get("stdin")));
            System.setIn(input);
            System.setOut(new PrintStream(output = new Output(numbers[1]), false, "UTF-8"));
            System.setErr(new PrintStream(new Output(numbers[1]), false, "UTF-8"));
            Threads threads = new Threads();
            new Thread(threads, () -> call(entry[0], entry[1]), "main", STACK_BYTES).start();
            isSound = threads.endWithin(numbers[0]);
            if (input.hasUnread()) Probe.events.append("[\"unread\"]\n");
            Files.write(Paths.get("stdout"), output.toByteArray());
            Files.write(Paths.get("events"), Probe.events.toString().getBytes(StandardCharsets.UTF_8));
            replies.println(isSound ? "\nenumplus: ready" : "\nenumplus: spent");
        }
        Runtime.getRuntime().halt(0);
    }

    static int printedBytes() {
        return output.size();
    }

    private static void call(String owner, String name) {
        try {
            Class<?> type = new Loader().loadClass(owner);
            Method method = Arrays.stream(type.getDeclaredMethods()).filter(m -> m.getName().equals(name)).findFirst().get();
            method.setAccessible(true);
            Object self = Modifier.isStatic(method.getModifiers()) ? null : type.getConstructor().newInstance();
            Object result = method.getParameterCount() == 0 ? method.invoke(self) : method.invoke(self, (Object) new String[0]);
            Probe.events.append(new Json("result").add(result, Json.Extent.FULL));
        } catch (ReflectiveOperationException | LinkageError error) {
            thrown(error);
        }
    }

    private static void thrown(Throwable error) {
        while (error instanceof InvocationTargetException || error instanceof ExceptionInInitializerError) {
            error = error.getCause();
        }
        if (!(error instanceof Probe.Stop)) report(error.getClass().getSimpleName(), error.getMessage(), error.getStackTrace());
        else if (error.getMessage() != null) report("", error.getMessage(), error.getStackTrace());
    }

    /** With the program's own lines on the stack, innermost first, and the class that threw. */
    private static void report(String kind, String message, StackTraceElement[] stack) {
        List<Integer> lines = new ArrayList<>();
        for (StackTraceElement frame : stack) if (classes.containsKey(frame.getClassName())) lines.add(frame.getLineNumber());
        Json event = new Json("thrown");
        for (Object part : Arrays.asList(kind, message, lines, stack.length > 0 ? stack[0].getClassName() : "")) {
            event.add(part, Json.Extent.FULL);
        }
        Probe.events.append(event);
    }

    /** The program's threads. Those that are still running at the limit cannot be stopped, but with the host. */
    private static final class Threads extends ThreadGroup {
        Threads() {
            super("program");
        }

        @Override
        public void uncaughtException(Thread thread, Throwable error) {
            thrown(error);
        }

        boolean endWithin(long seconds) throws InterruptedException {
            ThreadMXBean clock = ManagementFactory.getThreadMXBean();
            for (Thread[] running = new Thread[1]; enumerate(running) > 0; ) {
                if (running[0].isDaemon()) return false;
                running[0].join(20);
                @SuppressWarnings("deprecation") // its successor needs Java 19
                long used = clock.getThreadCpuTime(running[0].getId());
                if (used > seconds * 1_000_000_000L) {
                    report("", "time", running[0].getStackTrace());
                    return false;
                }
            }
            return true;
        }
    }

    /** Defines the program's classes anew, so that their static fields start afresh. */
    private static final class Loader extends ClassLoader {
        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            try {
                if (!classes.containsKey(name)) {
                    classes.put(name, Files.readAllBytes(Paths.get("program", name.replace('.', '/') + ".class")));
                }
            } catch (IOException error) {
                throw new ClassNotFoundException(name, error);
            }
            byte[] code = classes.get(name);
            return defineClass(name, code, 0, code.length);
        }
    }

    /** Gives a line at a time, as a terminal does, so that what was never asked for stays here. */
    private static final class Input extends ByteArrayInputStream {
        Input(byte[] typed) {
            super(typed);
        }

        @Override
        public synchronized int read(byte[] into, int at, int most) {
            int end = pos;
            while (end < count && buf[end++] != '\n') continue;
            return super.read(into, at, Math.min(most, Math.max(1, end - pos)));
        }

        @Override
        public synchronized int available() {
            return 0;
        }

        boolean hasUnread() {
            return count - pos > 1;
        }
    }

    private static final class Output extends ByteArrayOutputStream {
        private final long most;

        Output(long most) {
            this.most = most;
        }

        @Override
        public synchronized void write(byte[] bytes, int at, int length) {
            if (count + length > most) throw new Probe.Stop("output");
            super.write(bytes, at, length);
        }

        @Override
        public synchronized void write(int one) {
            write(new byte[] {(byte) one}, 0, 1);
        }
    }
}
