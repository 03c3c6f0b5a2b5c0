/**
 * Keeps the open documents analysed. It knows neither the protocol nor how findings are worded. Start at {@link
 * org.yaccls.server.workspace.Workspace}.
 *
 * <p>An edit makes a new {@code Revision} of a {@code Document}. {@code DocumentAnalyser} turns that into a {@code
 * Snapshot} and publishes its diagnostics. {@code BackgroundSearch} then finds the causes of the conflicts, and the
 * diagnostics are published again as it does.
 *
 * <h2>Threads</h2>
 *
 * <p>The caller's thread, which reads the editor's messages, applies edits and answers hovers, definitions and
 * completions from what is already known. It never waits for the other threads. Each document has its own, in its {@code
 * Scheduler}, so that a large grammar holds up no other:
 *
 * <ul>
 *   <li><b>analysis</b> makes snapshots. An edit cancels the analysis of the older text. It spreads the wording of
 *       conflicts over the JVM's common pool.
 *   <li><b>analysis-helper</b> does the parts of a snapshot that need no tables. What it has not begun in time, the
 *       analysis does itself.
 *   <li><b>request</b> answers code actions, which need the snapshot of the present text. A request first passes through
 *       the analysis queue, so that snapshot exists when it starts. An edit cancels it. It spreads the fixes of several
 *       conflicts over that pool too.
 *   <li><b>command</b> does the same for commands, such as a report, so that quick fixes never wait for those.
 *   <li><b>reading</b> answers what needs the whole text but no tables, such as references and formatting.
 *   <li><b>search</b> runs the background search, from a short pause after the analysis until the next edit. A request that
 *       needs the causes or fixes at which the search is working waits for them, and the search starts on no others meanwhile.
 *       {@code WarmUp} runs there too.
 * </ul>
 *
 * <p>{@code LexerFacts} adds what a grammar's lexer tells, on the search thread before the search. {@code LexerDocuments}
 * checks each open flex file on that file's analysis thread, and its requests run on its reading thread.
 *
 * <p>The workspace has one more, <b>index</b>, which lists its files and answers the requests for its symbols.
 *
 * <p>What the threads share:
 *
 * <ul>
 *   <li>Revisions and snapshots do not change. Only the caches of a snapshot's explainer and rewriter grow.
 *   <li>Only the caller's thread sets a document's revision, and only the analysis thread its snapshot.
 *   <li>A result is delivered inside {@code Document.ifAt}, whose lock an edit also takes. So a result for an old text
 *       is never delivered. Delivering only queues the message, so the lock is never held while the client reads.
 *   <li>{@code SyntaxCache} has a lock of its own, so that a text is parsed once, whichever thread asks first.
 * </ul>
 *
 * <p>No thread is ever interrupted. Long work calls {@code Cancellation.check()}, which throws once it should stop.
 */
@NullMarked
package org.yaccls.server.workspace;

import org.jspecify.annotations.NullMarked;
