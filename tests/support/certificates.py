"""A private authority, with a certificate for a broker on 127.0.0.1 and one for a client."""

import subprocess


def make_certificates(folder):
    """Writes ca, other-ca, broker and client, each as .pem and .key; gives Mosquitto's settings."""

    def make(name, *more):
        key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes"]
        files = ["-keyout", f"{name}.key", "-out", f"{name}.pem"]
        command = ["openssl", "req", "-x509", "-days", "2", "-subj", f"/CN={name}", *key, *files]
        subprocess.run([*command, *more], cwd=folder, check=True, capture_output=True)

    signed = ["-CA", "ca.pem", "-CAkey", "ca.key", "-addext", "basicConstraints=CA:FALSE"]
    make("ca")
    make("other-ca")
    make("broker", *signed, "-addext", "subjectAltName=IP:127.0.0.1")
    make("client", *signed)
    names = {"cafile": "ca.pem", "certfile": "broker.pem", "keyfile": "broker.key"}
    return [f"{key} {folder / name}" for key, name in names.items()]


def make_password(folder, user, password):
    """Gives Mosquitto's settings."""
    path = folder / "passwords"
    subprocess.run(["mosquitto_passwd", "-c", "-b", path, user, password], check=True)
    return [f"password_file {path}", "allow_anonymous false"]
