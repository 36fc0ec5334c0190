package org.multilog.cli;

import org.multilog.Search;
import org.multilog.cli.args.Arguments;
import org.multilog.cli.args.Option;
import org.multilog.cli.format.StatisticsJson;

/** What was asked for about a search. It ends standard error, however the search has ended. */
record Epilogue(Search search, Arguments arguments) {
  void print(Console console) {
    if (arguments.has(Option.PROFILE)) {
      console.printError(search.profile().stripTrailing());
    }
    if (arguments.has(Option.STATS)) {
      console.printError(StatisticsJson.of(search.statistics()));
    }
  }
}
