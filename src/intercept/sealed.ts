// A call's variables may hold the secrets of its step, and later steps can read the session's directory. So a call seals
// them with a public key, and the private key is made again, from the token, only when the job ends.

import {
  createCipheriv,
  createDecipheriv,
  createHash,
  createPrivateKey,
  createPublicKey,
  diffieHellman,
  type KeyObject,
  randomUUID,
} from 'node:crypto';

/** What comes before the 32 bytes of an X25519 key in PKCS #8. */
const KEY_HEADER = Buffer.from('302e020100300506032b656e04220420', 'hex');
/** Each key is used once, so its nonce can be fixed. */
const NONCE = Buffer.alloc(12);

export function publicKeyOf(secret: string): string {
  return createPublicKey(privateKeyOf(secret)).export({ type: 'spki', format: 'pem' }).toString();
}

export function seal(text: string, publicKey: string): string {
  const secret = randomUUID();
  const cipher = createCipheriv('aes-256-gcm', sharedKey(secret, publicKey), NONCE);
  const bytes = Buffer.concat([cipher.update(text), cipher.final()]);
  return [publicKeyOf(secret), bytes.toString('base64'), cipher.getAuthTag().toString('base64')].join('.');
}

export function unseal(sealed: string, secret: string): string {
  const [publicKey = '', bytes = '', tag = ''] = sealed.split('.');
  const cipher = createDecipheriv('aes-256-gcm', sharedKey(secret, publicKey), NONCE);
  cipher.setAuthTag(Buffer.from(tag, 'base64'));
  return Buffer.concat([cipher.update(bytes, 'base64'), cipher.final()]).toString();
}

function sharedKey(secret: string, publicKey: string): Buffer {
  return sha256(diffieHellman({ privateKey: privateKeyOf(secret), publicKey: createPublicKey(publicKey) }));
}

function privateKeyOf(secret: string): KeyObject {
  return createPrivateKey({ key: Buffer.concat([KEY_HEADER, sha256(secret)]), format: 'der', type: 'pkcs8' });
}

function sha256(data: string | Buffer): Buffer {
  return createHash('sha256').update(data).digest();
}
