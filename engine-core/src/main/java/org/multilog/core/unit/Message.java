package org.multilog.core.unit;

import org.multilog.core.unit.frozen.Unit;
import org.multilog.core.unit.program.Channel;
import org.multilog.core.unit.program.ProcessDeclaration;

/** A query or an answer on a channel. It is an instance of the channel's label. */
record Message(Channel channel, boolean isQuery, Unit unit) {
  ProcessDeclaration receiver() {
    return isQuery ? channel.from() : channel.to();
  }
}
