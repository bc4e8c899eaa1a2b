// The code of a first load is packed with xz. That is a fifth smaller than gzip, and needs nothing of the host.
import xz from "xz-decompress";

/** @param {Response} response */
export const unpack = ({ body }) => new Response(body && new xz.XzReadableStream(body)).arrayBuffer();
