"""A proxy for PIGOU_URL that lets only every third submission have its answer. It prints its own URL.

Of the other two, one reaches the gateway and loses its answer, and one is told 503.
"""

import http.client
import itertools
import os
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

FATES = itertools.cycle(["lost", "busy", "answered"])


class Proxy(BaseHTTPRequestHandler):
    def relay(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        fate = next(FATES) if (self.command, self.path) == ("POST", "/v1/runs") else "answered"
        if fate == "busy":
            return self.send_error(503)
        gateway = http.client.HTTPConnection(urlsplit(os.environ["PIGOU_URL"]).netloc)
        gateway.request(self.command, self.path, body or None, dict(self.headers))
        answer = gateway.getresponse()
        content = answer.read()
        gateway.close()
        if fate == "answered":
            self.send_response(answer.status)
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            self.wfile.write(content)

    do_GET = do_POST = relay

    def log_message(self, *arguments):
        pass


server = ThreadingHTTPServer(("127.0.0.1", 0), Proxy)
print(f"http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
