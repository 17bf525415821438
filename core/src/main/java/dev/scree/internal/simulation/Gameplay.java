package dev.scree.internal.simulation;

/** The stages of a frame that need the world's handles. They may add, change and remove bodies. */
public interface Gameplay {
    void drainSinks();

    void runEmitters();

    void driveMovers();

    void applyFields();

    /** Called after each slice of the frame but the last. It must change nothing. */
    void observeSlice();

    /** Makes the events of contacts and sensors. */
    void reportTouches();

    void removeBrokenJoints();

    void shatterStruckBodies();

    void findGroundOfMovers();
}
