"""A small FastAPI application, written as its tutorial teaches."""
import socket
from datetime import datetime
from typing import List, Optional

import uvicorn
from fastapi import Depends, FastAPI, File, Form, Header, HTTPException, Query, Response, UploadFile
from fastapi.responses import PlainTextResponse, StreamingResponse
from fastapi.security import OAuth2PasswordBearer, OAuth2PasswordRequestForm
from pydantic import BaseModel, Field

app = FastAPI(title="Harbour")
bearer = OAuth2PasswordBearer(tokenUrl="login")


class Token(BaseModel):
    access_token: str


class Boat(BaseModel):
    hull_id: int = Field(format="int64")
    boat_name: str = Field(min_length=1)
    leaves_at: Optional[datetime] = None


class BoatPage(BaseModel):
    data: List[Boat]
    count: int


class Upload(BaseModel):
    note: str
    names: List[str]
    contents: List[str]


boats = [Boat(hull_id=n, boat_name=f"Boat {n}") for n in range(1, 251)]
flagship = Boat(hull_id=1844674407370955161, boat_name="Flagship", leaves_at=datetime(2024, 5, 1, 12, 30))


def binary(media_type):
    return {200: {"content": {media_type: {"schema": {"type": "string", "format": "binary"}}}}}


@app.post("/login", response_model=Token)
def login(form: OAuth2PasswordRequestForm = Depends()):
    if form.password != "a&b =c":
        raise HTTPException(400, "Incorrect password")
    return Token(access_token=form.username)


@app.get("/me", response_model=str)
def me(token: str = Depends(bearer)):
    return token


@app.get("/boats", response_model=BoatPage)
def list_boats(skip: int = 0, limit: int = 100, hull_ids: List[int] = Query([])):
    found = [boat for boat in boats if not hull_ids or boat.hull_id in hull_ids]
    return BoatPage(data=found[skip : skip + min(limit, 100)], count=len(found))


@app.get("/flagship", response_model=Boat)
def read_flagship():
    return flagship


@app.put("/boats/{hull_id}", response_model=str)
def describe_boat(hull_id: int, boat: Boat):
    clock = boat.leaves_at and boat.leaves_at.strftime("%H:%M")
    return f"{hull_id} {boat.hull_id} {boat.boat_name} {clock}"


@app.delete("/boats/{hull_id}", status_code=204)
def delete_boat(hull_id: int):
    return Response(status_code=204)


@app.post("/papers", response_model=Upload)
async def upload(note: str = Form(), files: List[UploadFile] = File()):
    contents = [(await file.read()).hex() for file in files]
    return Upload(note=note, names=[file.filename for file in files], contents=contents)


@app.get("/chart", response_class=Response, responses=binary("application/pdf"))
def chart(size: int):
    return StreamingResponse(iter([b"\xff"] * size), media_type="application/pdf")


@app.get("/log", response_class=PlainTextResponse)
def log(text: str):
    return text


@app.get("/open", response_model=bool)
def is_open():
    return False


@app.get("/tenant", response_model=str)
def tenant(x_tenant: str = Header(), version: str = Query(alias="api-version")):
    return f"{x_tenant} {version}"


listener = socket.create_server(("127.0.0.1", 0))
print(f"listening on {listener.getsockname()[1]}", flush=True)
uvicorn.Server(uvicorn.Config(app, log_level="warning")).run(sockets=[listener])
