package org.arboretum.playground;

import org.arboretum.playground.stepper.Stepper;
import org.teavm.jso.JSExportClasses;

/** TeaVM's entry point. It makes {@code new Playground()} and {@code new Stepper(setup)} work in a page. */
@JSExportClasses({Playground.class, View.class, Stepper.class})
public final class Exports {
    private Exports() {}
}
