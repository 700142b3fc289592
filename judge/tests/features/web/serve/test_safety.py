"""What the server refuses."""
import json
import socket
from pathlib import Path

from served import RIGHT, SMALL_KIT, ServedTest, Server, first

SUBMISSION = {"problem": "double", "language": "python", "source": RIGHT}


class SafetyTest(ServedTest):
    def setUp(self):
        self.server = self.enter(Server(kit=SMALL_KIT))

    def status(self, *arguments, **options):
        with self.server.open(*arguments, **options) as response:
            return response.status

    def test_it_listens_on_loopback_only(self):
        rows = [line.split() for line in Path("/proc/net/tcp").read_text().splitlines()]
        listening = [row[1] for row in rows if row[1].endswith(f":{self.server.port:04X}") and row[3] == "0A"]
        self.assertEqual(listening, [f"0100007F:{self.server.port:04X}"])

    def test_every_route_needs_the_token_of_this_start(self):
        self.assertRegex(self.server.address, r"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$")
        with Server(kit=SMALL_KIT) as other:
            for path in ("", "main.js", "codemirror/lib/codemirror.js", "api/track", "api/history"):
                self.assertEqual([self.status(path, prefix=prefix) for prefix in (None, "/", other.prefix)],
                                 [200, 403, 403], path)
            self.assertEqual(self.status("api/submit", SUBMISSION, prefix=other.prefix), 403)

    def test_host_and_origin_are_checked(self):
        port = self.server.port
        for headers, status in [
            ({"Host": f"localhost:{port}", "Origin": f"http://localhost:{port}"}, 200),
            ({"Host": f"example.invalid:{port}"}, 403),
            ({"Host": f"127.0.0.1.example.invalid:{port}"}, 403),
            ({"Origin": "http://example.invalid"}, 403),
            ({"Origin": f"http://127.0.0.1:{port + 1}"}, 403),
            ({"Origin": "null"}, 403),
        ]:
            self.assertEqual(self.status("api/track", headers=headers), status, headers)
        self.assertEqual(self.status("api/submit", SUBMISSION, {"Origin": "http://example.invalid"}), 403)
        self.assertEqual(self.status("api/submit", SUBMISSION, {"Content-Type": "text/plain"}), 415)
        self.assertEqual(self.status("api/decode", b"a", {"Content-Type": "text/plain"}), 415)
        self.assertEqual(self.server.get("history"), [])

    def test_pages_and_refusals_carry_the_security_policy(self):
        for prefix in (None, "/"):
            with self.server.open("", prefix=prefix) as response:
                self.assertIn("default-src 'none'; script-src 'self';", response.headers["Content-Security-Policy"])
                self.assertEqual(response.headers["X-Content-Type-Options"], "nosniff")

    def test_no_path_leads_out_of_its_folder(self):
        secret = self.server.write("secret.js", b"private")
        (self.server.folder / "kit/problems/link.js").symlink_to(secret)
        (self.server.folder / "kit/problems/link.png").symlink_to(secret)
        for path in ("files/problems/link.png", "files/solutions/double/double.py", "api/files/docs/../../secret.js",
                     "api/files/testdata/double.json", f"katex/{secret}", f"{'../' * 20}{secret}",
                     f"codemirror/{'%2e%2e/' * 20}{secret}", f"codemirror/{secret}", secret,
                     "api/files/problems/../../secret.js", "api/files/problems/link.js",
                     f"api/files/problems/{secret}"):
            self.assertIn(self.status(str(path)), (400, 404), path)
        self.assertEqual(self.server.get("files/solutions/double/double.py")["source"], RIGHT)

    def test_a_large_body_gets_a_clear_refusal(self):
        for megabytes, reason in ((5, "longer than 4 MB"), (9, "over 8 MB")):
            with self.server.start("#" * (megabytes << 20)) as response:
                self.assertEqual(response.status, 413)
                self.assertIn(reason, json.load(response)["error"])

    def test_a_body_of_unknown_size_is_refused_unread(self):
        for framing, status in (("Transfer-Encoding: chunked", 411),
                                ("Content-Length: 9\r\nContent-Encoding: gzip", 415)):
            with socket.create_connection(("127.0.0.1", self.server.port)) as client:
                client.sendall(f"POST {self.server.prefix}api/submit HTTP/1.1\r\nHost: localhost\r\n"
                               f"Content-Type: application/json\r\n{framing}\r\n\r\n".encode())
                self.assertIn(f" {status} ".encode(), client.recv(20))

    def test_code_runs_in_the_sandbox(self):
        secret = self.server.write("secret.txt", b"2\n")
        for route in ("submit", "run"):
            events = self.server.events(f"print(open({str(secret)!r}).read())", route)
            self.assertIn("PermissionError", first(events, "case")["case"]["stderr"])

    def test_code_includes_no_file_of_the_kit_or_the_user(self):
        headers = [self.server.write(name, b"int main() {}\n") for name in ("secret.h", "kit/problems/double/own.h")]
        for header in (*headers, "../secret.h", "own.h"):
            events = self.server.events(f'#include "{header}"\n', "run", language="c")
            self.assertFalse(first(events, "compiled")["ok"], header)

    def test_code_inherits_no_connection(self):
        source = "import os\nprint([fd for fd in range(3, 256) if os.path.exists(fd)])"
        self.assertEqual(first(self.server.events(source, "run"), "case")["case"]["output"], "[]\n")

    def test_it_starts_neither_without_the_sandbox_nor_on_a_taken_port(self):
        for options, reason in ((["--no-sandbox", "--port", "0"], "sandbox"),
                                (["--port", str(self.server.port)], "cannot use port")):
            outcome = self.server.judge("serve", *options)
            self.assertEqual((outcome.returncode, outcome.stdout), (2, ""))
            self.assertIn(reason, outcome.stderr)
