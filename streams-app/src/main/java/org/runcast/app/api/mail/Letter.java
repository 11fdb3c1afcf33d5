package org.runcast.app.api.mail;

/**
 * One e-mail, in plain text.
 *
 * @param identity the same on a repeat, so that a mailbox can drop it
 */
record Letter(String identity, String subject, String text) {}
