package dev.scree.scene;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.BodyDef;
import dev.scree.Part;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A body of a {@code .scree} file of version 2 that differs from an earlier one in its pose and its outline alone. It
 * is read several times as fast as a tree, which matters for a level of a million.
 */
final class PackedGrain {
    /** How many bodies further up the list the earlier one is. */
    final int back;
    /** x, y and the angle; then a disc's radius, or the x and y of each corner. */
    final double[] numbers;

    PackedGrain(int back, double[] numbers) {
        this.back = back;
        this.numbers = numbers;
    }

    /** Packs those bodies of a list that it can. */
    static final class Packer {
        private static final int MOST_MODELS = 32;

        private final List<BodyDef> bodies;
        /** The indices of some bodies that were not packed, and differ from each other. */
        private final IntArray models = new IntArray();

        Packer(List<BodyDef> bodies) {
            this.bodies = bodies;
        }

        /** To be called for each body in order. Null if it must be written in full. */
        @Nullable
        PackedGrain pack(int index) {
            BodyDef body = bodies.get(index);
            List<Part> parts = body.check().parts();
            Shape shape = parts.get(0).shape();
            boolean centredDisc = shape.isDisc() && shape.centroidX() == 0 && shape.centroidY() == 0;
            if (parts.size() > 1 || body.name() != null || !(centredDisc || shape.kind() == Shape.Kind.POLYGON)) {
                return null;
            }
            for (int i = models.size - 1; i >= 0; i--) {
                if (isLike(body, parts.get(0), bodies.get(models.get(i)))) {
                    return new PackedGrain(index - models.get(i), numbers(body, shape));
                }
            }
            if (models.size == MOST_MODELS) {
                models.removeIndex(0);
            }
            models.add(index);
            return null;
        }
    }

    /** The body, given those before it. */
    BodyDef unpack(List<BodyDef> earlier) {
        BodyDef model = earlier.get(
                earlier.size() - Checks.between("the distance to a grain's model", back, 1, earlier.size()));
        Checks.between("the count of a grain's numbers", numbers.length, 4, Integer.MAX_VALUE);
        Shape shape = numbers.length == 4
                ? Shape.disc(numbers[3])
                : Shape.polygon(Arrays.copyOfRange(numbers, 3, numbers.length));
        return model.copy()
                .parts(Collections.singletonList(model.parts().get(0).withShape(shape)))
                .at(numbers[0], numbers[1])
                .angle(numbers[2])
                .check();
    }

    private static double[] numbers(BodyDef body, Shape shape) {
        double[] numbers = Arrays.copyOf(
                new double[] {body.x(), body.y(), body.angle(), shape.radius()},
                Math.max(4, 3 + 2 * shape.cornerCount()));
        for (int i = 0; i < shape.cornerCount(); i++) {
            numbers[3 + 2 * i] = shape.cornerX(i);
            numbers[4 + 2 * i] = shape.cornerY(i);
        }
        return numbers;
    }

    @SuppressWarnings({"ReferenceEquality", "deprecation"}) // Equal materials may stand under two names.
    private static boolean isLike(BodyDef body, Part part, BodyDef model) {
        Part other = model.parts().get(0);
        return part.material() == other.material()
                && part.filter().equals(other.filter())
                && part.isSensor() == other.isSensor()
                && part.isOneWay() == other.isOneWay()
                && part.surfaceSpeed() == other.surfaceSpeed()
                && Double.compare(body.velocityX(), model.velocityX()) == 0
                && Double.compare(body.velocityY(), model.velocityY()) == 0
                && Double.compare(body.angularVelocity(), model.angularVelocity()) == 0
                && body.hasSettingsOf(model);
    }
}
