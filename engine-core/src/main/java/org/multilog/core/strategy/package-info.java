/**
 * What the strategies other than SLD share: how they read a program, refuse what is not logic, hand
 * back answers, share out and count their work and draw it.
 *
 * <p>It may touch both machines and all that is beneath them, but no strategy and not the engine.
 */
@NullMarked
package org.multilog.core.strategy;

import org.jspecify.annotations.NullMarked;
