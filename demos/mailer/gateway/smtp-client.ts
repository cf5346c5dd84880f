import { Readable } from "node:stream";
import { domainToASCII } from "node:url";
import MailComposer from "nodemailer/lib/mail-composer";
import { encodeWord } from "nodemailer/lib/mime-funcs";
import SMTPConnection from "nodemailer/lib/smtp-connection";
import { isAddress, isOneLine, MailFailure, type Letter, type Refusal, type Server } from "../protocol.js";
import { openSocket, socketFailure, timeoutOf, tlsOptions, type ConnectOptions } from "./sockets.js";

type SmtpError = SMTPConnection.SMTPError;

function checkFields(server: Server, letter: Letter): void {
  const faults = [
    !isOneLine(server.user + server.password) && "The user name or password has a line break.",
    !isOneLine(letter.subject) && "The subject has a line break.",
    letter.to.length === 0 && "The message has no recipient.",
    ...[letter.from, ...letter.to].map(
      (each) => !isAddress(each) && `${JSON.stringify(each)} is no address.`,
    ),
    !/^[\w.-]{1,64}$/.test(letter.id) && "The message's id is malformed.",
    !letter.references.every((id) => /^<[!-;=?-~]{1,250}>$/.test(id)) && "A reference is malformed.",
  ];
  const fault = faults.find(Boolean);
  if (fault) throw new MailFailure("invalid", fault);
}

const compose = ({ id, from, to, subject, text, references }: Letter) =>
  new MailComposer({
    messageId: `<${id}@${domainToASCII(from.slice(from.indexOf("@") + 1)) || "mailer.invalid"}>`,
    from,
    to: [...to],
    // Left as it is, text that looks like an encoded word would be decoded by the reader.
    subject: subject.includes("=?") ? encodeWord(subject, "B", 52) : subject,
    text: text.replace(/\r\n?|\n/g, "\r\n"),
    inReplyTo: references.at(-1),
    references: [...references],
    disableFileAccess: true,
    disableUrlAccess: true,
  }).compile();

function smtpFailure(error: SmtpError): MailFailure {
  const { code, command, response = "", responseCode = 0 } = error;
  if (command === "STARTTLS" && responseCode) return new MailFailure("no-starttls", response);
  if (responseCode >= 400 && responseCode < 500) return new MailFailure("busy", response);
  if (code === "EAUTH" || responseCode === 530) return new MailFailure("login", response);
  if (code === "EMESSAGE" && (!responseCode || responseCode === 552))
    return new MailFailure("too-large", response);
  if (code === "EENVELOPE" && command === "MAIL FROM") return new MailFailure("sender", response);
  if (code === "EENVELOPE" && command === "RCPT TO") return new MailFailure("recipient", response);
  if (responseCode >= 500) return new MailFailure("refused", response);
  return code === "EPROTOCOL" ? new MailFailure("protocol", response) : socketFailure(error);
}

const refusalsIn = ({ rejected, rejectedErrors = [] }: SMTPConnection.SentMessageInfo): Refusal[] =>
  rejected.map((address, index) => ({ address, reason: rejectedErrors[index]?.response ?? "" }));

/** Sends a letter, and resolves to the recipients that the server refused while it took the others. */
export async function sendLetter(
  server: Server,
  letter: Letter,
  options: ConnectOptions = {},
): Promise<Refusal[]> {
  checkFields(server, letter);
  const message = compose(letter);
  const bytes = await message.build();
  const socket = await openSocket(server, options);
  const connection = new SMTPConnection({
    connection: socket,
    host: server.host,
    port: server.port,
    // A fixed name keeps the machine's host name from the server.
    name: "[127.0.0.1]",
    secure: server.security === "tls",
    secured: server.security === "tls",
    requireTLS: server.security === "starttls",
    ignoreTLS: server.security === "none",
    tls: tlsOptions(server, options),
    greetingTimeout: timeoutOf(options),
    socketTimeout: timeoutOf(options),
  });
  const body = Readable.from([bytes]);

  try {
    const rejected = await new Promise<Refusal[]>((resolve, reject) => {
      function fail(error: SmtpError): void {
        // The server received the whole message but did not answer, so it may still deliver it.
        const isOpen = body.readableEnded && !error.responseCode;
        reject(isOpen ? new MailFailure("unconfirmed") : smtpFailure(error));
      }
      const send = () =>
        connection.send({ ...message.getEnvelope(), size: bytes.length }, body, (error, info) =>
          error ? fail(error) : resolve(refusalsIn(info)),
        );
      connection.on("error", fail).on("end", () => fail(new MailFailure("cut")));
      options.signal?.addEventListener("abort", () => fail(new MailFailure("cancelled")));
      connection.connect((error) => {
        if (error) return fail(error);
        if (!server.user || !connection.allowsAuth) return send();
        connection.login({ user: server.user, pass: server.password }, (refusal) =>
          refusal ? fail(refusal) : send(),
        );
      });
    });
    connection.quit();
    return rejected;
  } catch (error) {
    connection.close();
    socket.destroy();
    throw error;
  }
}
