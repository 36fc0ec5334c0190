package org.multilog.core.unit;

import org.multilog.core.unit.frozen.Unit;
import org.multilog.core.unit.program.Channel;

/** A query or an answer on a channel. It is an instance of the channel's label. */
record Message(Channel channel, boolean isQuery, Unit unit) {}
