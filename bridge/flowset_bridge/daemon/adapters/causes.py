"""The words for a failure of the network or of a serial port."""

import errno
import os
import socket
import ssl


def cause(error: BaseException) -> str:
    """Short, and without the library's own framing."""
    if isinstance(error, ssl.SSLCertVerificationError):
        return f"its certificate is not trusted: {error.verify_message}"
    if isinstance(error, ssl.SSLError):
        return f"TLS failed: {(error.reason or 'no reason given').lower().replace('_', ' ')}"
    if isinstance(error, socket.gaierror | UnicodeError):
        return "the host name is not known"
    if isinstance(error, TimeoutError):
        return "no answer"
    if isinstance(error, OSError) and error.errno:
        busy = error.errno in (errno.EAGAIN, errno.EBUSY)
        return "another program is using it" if busy else os.strerror(error.errno).lower()
    return str(error) or type(error).__name__
